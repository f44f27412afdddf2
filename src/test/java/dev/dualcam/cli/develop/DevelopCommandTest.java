package dev.dualcam.cli.develop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Json;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.media.Picture;
import dev.dualcam.media.WireOrder;
import dev.dualcam.testing.BareRoll;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevelopCommandTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("out");
    }

    private Path pgm(String name, int code) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        byte[] codes = new byte[9 * 7];
        Arrays.fill(codes, (byte) code);
        Files.writeString(file, "P5 9 7 255\n");
        return Files.write(file, codes, StandardOpenOption.APPEND);
    }

    private Roll roll(String library) throws IOException {
        try (BareRoll writer =
                BareRoll.start(new Library(folder.resolve(library)), Manifest.Origin.LIVE, Samples.CAMERA)) {
            writer.add(Samples.entry(Charts.flat(178, 146, 200, 60, 60)));
            return writer.finish();
        }
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private int greyOf(String name) throws IOException {
        return Picture.green(ImageDecoder.read(out.resolve(name)).pixel(4, 3));
    }

    @Test
    void aPgmKeepsItsBaseNameAndLookNoneKeepsItsCodes() throws IOException {
        Tools.Result result = Cli.run(
                        "develop", pgm("my.photo.PGM", 77), "--to", out, "--format", "png", "--look", "none")
                .assertSucceeded();

        assertThat(result.out().strip()).isEqualTo(out.resolve("my.photo.png").toString());
        assertThat(greyOf("my.photo.png")).isEqualTo(77);
    }

    /** On a very green sensor, a blank wall alone could as well be a lawn. */
    @Test
    void theLooseFilesOfAFolderShareTheirEvidenceUnlessToldNotTo() throws IOException {
        Path card = Files.createDirectory(folder.resolve("card"));
        Map<String, Picture> scenes = Map.of(
                "wall.bin", Charts.flat(178, 146, 150, 150, 150),
                "checker.BIN", Scenes.colourChecker().view(0, 178, 146),
                "patches.bin", Charts.chart(178, 146));
        for (Map.Entry<String, Picture> scene : scenes.entrySet()) {
            Files.write(card.resolve(scene.getKey()), WireOrder.shuffle(Samples.cast(scene.getValue(), 0.5, 0.6)));
        }
        Files.writeString(card.resolve("._wall.bin"), "macOS");
        Files.writeString(card.resolve("notes.txt"), "holiday");

        Cli.run("develop", card, card.resolve("wall.bin"), "--to", out).assertSucceeded();
        assertThat(written()).containsExactly("checker.jpg", "patches.jpg", "wall.jpg");
        assertThat(chromaOf("wall.jpg")).isLessThan(10);

        Cli.run("develop", card, "--to", out, "--separately").assertSucceeded();
        assertThat(chromaOf("wall.jpg")).isGreaterThan(40);
    }

    @Test
    void aProfileAppliesToLooseFilesAndOverrulesARolls() throws IOException {
        SensorProfile blacker = SensorProfile.DEFAULT.withBlackCode(Fact.measured(60.0, "a test"));
        Path profile = Files.write(folder.resolve("mine.json"), ProfileFile.bytes(blacker, "Pen camera"));

        Cli.run("develop", pgm("a.pgm", 60), roll("library").folder(), "--to", out, "--profile", profile)
                .assertSucceeded();

        assertThat(greyOf("a.jpg")).isZero();
        assertThat(greyOf("0001.jpg")).isLessThan(20);
    }

    private int chromaOf(String name) throws IOException {
        return Charts.chroma(ImageDecoder.read(out.resolve(name)).pixel(88, 72));
    }

    @Test
    void aBinIsUnshuffledAndCroppedByItsSize() throws IOException {
        Path bin = Files.write(
                folder.resolve("0007.bin"),
                Samples.entry(Charts.flat(178, 146, 200, 60, 60)).bytes());

        Cli.run("develop", bin, "--to", out).assertSucceeded();

        Picture picture = ImageDecoder.read(out.resolve("0007.jpg"));
        assertThat(List.of(picture.width(), picture.height())).containsExactly(176, 144);
        assertThat(Picture.red(picture.pixel(88, 72))).isGreaterThan(Picture.blue(picture.pixel(88, 72)) + 80);
    }

    @Test
    void inputsWithOneNameGetAFileEachAndSaySo() throws IOException {
        Tools.Result result = Cli.run(
                        "develop",
                        pgm("a/x.pgm", 10),
                        pgm("b/X.pgm", 20),
                        pgm("x-2.pgm", 30),
                        folder.resolve("a/../a/x.pgm"),
                        "--to",
                        out,
                        "--format",
                        "png",
                        "--look",
                        "none")
                .assertSucceeded();

        assertThat(written()).containsExactly("X-3.png", "x-2.png", "x.png");
        assertThat(List.of(greyOf("x.png"), greyOf("X-3.png"), greyOf("x-2.png")))
                .containsExactly(10, 20, 30);
        assertThat(result.err()).contains("X-3.png");
    }

    @Test
    void badInputsAreNamedAndDoNotStopTheRest() throws IOException {
        Path cut = Files.write(folder.resolve("cut.bin"), new byte[50_000]);
        Path text = Files.writeString(folder.resolve("notes.txt"), "hello");
        Path plainFolder = Files.createDirectory(folder.resolve("holiday"));

        Tools.Result result = Cli.run(
                "develop", cut, text, folder.resolve("gone.pgm"), plainFolder, pgm("good.pgm", 90), "--to", out);

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(written()).containsExactly("good.jpg");
        assertThat(result.err().lines()).hasSize(4);
        assertThat(result.err())
                .contains("cut.bin has 50000 bytes", "notes.txt cannot be", "gone.pgm", "holiday is a folder");
    }

    @Test
    void aRollIsDevelopedWithItsEditsAndLeftAsItWas() throws IOException {
        Roll roll = roll("library");
        DevelopSettings turned = DevelopSettings.DEFAULT.withGeometry(Geometry.UNCHANGED.turned(1));
        try (BareRoll writer = BareRoll.resume(new Library(roll.folder().getParent()), roll)) {
            writer.update(manifest -> manifest.withEdits(1, DevelopJson.SECTION, DevelopJson.toJson(turned)));
        }
        String manifest = Files.readString(roll.folder().resolve(Roll.MANIFEST));

        Cli.run("develop", roll.folder(), "--to", out, "--format", "tiff", "--enlarge", "sharp-2x")
                .assertSucceeded();

        assertThat(ImageDecoder.read(out.resolve("0001.tiff")).width()).isEqualTo(2 * 144);
        assertThat(roll.folder().resolve(Roll.MANIFEST)).hasContent(manifest);
    }

    @Test
    void severalRollsDoNotOverwriteEachOther() throws IOException {
        Cli.run("develop", roll("one").folder(), roll("two").folder().resolve(Roll.MANIFEST), "--to", out)
                .assertSucceeded();

        assertThat(written()).hasSize(2).allMatch(name -> name.contains(File.separator + "0001"));
    }

    @Test
    void nothingIsWrittenAmongARollsOriginals() throws IOException {
        Path roll = roll("library").folder();

        Tools.Result result = Cli.run("develop", roll, "--to", roll.resolve("raw"));

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("originals");
        assertThat(roll.resolve("raw/0001.jpg")).doesNotExist();
    }

    @Test
    void aTargetSizeIsKeptAndReportedAsJson() throws IOException {
        Picture cat = Quality.scene(Photograph.CAT.picture(), 178, 146);
        Path bin = Files.write(folder.resolve("cat.bin"), Samples.entry(cat).bytes());

        String report = Cli.run("develop", bin, "--to", out, "--max-kb", 5, "--json")
                .assertSucceeded()
                .out();

        Path file = Path.of(
                Json.parseObject(report, "report").at("/developed/0/file").asText());
        assertThat(Files.size(file)).isBetween(4000L, 5000L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--quality 0",
                "--format png --quality 9",
                "--quality 9 --max-kb 9",
                "--enlarge 3x",
                "--format dng --enlarge sharp-2x",
                "--look sepia"
            })
    void senselessFlagsAreAWrongCall(String flags) throws IOException {
        Object[] words = Tools.words("develop", pgm("x.pgm", 9), "--to", out, List.of(flags.split(" ")))
                .toArray();

        assertThat(Cli.run(words).exitCode()).isEqualTo(2);
        assertThat(out).doesNotExist();
    }
}
