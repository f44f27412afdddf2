package dev.dualcam.cli.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Studio;
import dev.dualcam.develop.testing.ChartScore;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateCommandTest {
    private static final RollCamera PEN = new RollCamera("Pen", false, false, Map.of());
    private static final String CORNERS = "22,29 156,29 156,117 22,117";

    @TempDir
    Path folder;

    private String usualHome;

    @BeforeEach
    void useAHomeOfItsOwn() {
        usualHome = System.setProperty("dualcam.home", folder.resolve("home").toString());
    }

    @AfterEach
    void restoreTheHome() {
        System.getProperties().compute("dualcam.home", (name, own) -> usualHome);
    }

    private Roll roll(RollCamera camera) throws IOException {
        return Studio.QCIF.roll(new Library(folder.resolve("library")), camera);
    }

    private Path pgm(String name, RawFrame frame) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "P5 " + frame.width() + " " + frame.height() + " 255\n");
        return Files.write(file, frame.codes(), StandardOpenOption.APPEND);
    }

    private static double error(Path picture) throws IOException {
        return ChartScore.ofEmulated(ImageDecoder.read(picture)).difference();
    }

    private static SensorProfile read(Path file) throws IOException {
        return ProfileFile.read(file, notice -> {
            throw new AssertionError(notice);
        });
    }

    @Test
    void looseFilesMakeAProfileStepByStep() throws IOException {
        Path profile = folder.resolve("out/pen.json");
        Path chart = pgm("chart.pgm", Studio.QCIF.chart());

        Tools.Result first = Cli.run("calibrate", "--white", pgm("sheet.pgm", Studio.QCIF.sheet()), "--to", profile);
        Tools.Result second = Cli.run(
                "calibrate", "--chart", chart, "--corners", CORNERS, "--to", profile, "--preview", folder, "--json");

        assertThat(first.out()).containsPattern("Light lost in the corners, % +21 +3[56]");
        JsonNode figure = Json.parseObject(second.out(), "output").at("/measured/0/figures/0");
        assertThat(figure.path("quantity").asText()).isEqualTo("colour-error");
        assertThat(figure.path("after").asDouble()).isLessThan(1);
        assertThat(read(profile).shading().measured()).isTrue();
        assertThat(read(profile).daylight().measured()).isFalse();
        assertThat(error(folder.resolve("chart-after.png"))).isLessThan(error(folder.resolve("chart-before.png")) - 2);
        assertThat(folder.resolve("home/profiles")).doesNotExist();
    }

    @Test
    void aRollsPicturesCalibrateItsModelAndTheRollAdoptsTheProfile() throws IOException {
        Roll roll = roll(PEN);
        Path chart = roll.folder().resolve("0003.jpg");
        double before = error(chart);

        Tools.Result measured = Cli.run(
                "calibrate",
                "--covered",
                roll.folder().resolve("raw/0001.bin"),
                "--white",
                roll.folder().resolve("0002.jpg"),
                "--chart",
                chart,
                "--corners",
                CORNERS,
                "--daylight");

        assertThat(measured.exitCode()).as(measured.err()).isZero();
        assertThat(Cli.run("calibrate", "--model", "pen").out())
                .contains("measured")
                .doesNotContain("assumed");
        assertThat(roll.files().profile()).isEqualTo(SensorProfile.DEFAULT);

        Cli.run("calibrate", "--adopt", roll.folder());
        assertThat(roll.files().profile()).isEqualTo(read(folder.resolve("home/profiles/model-pen.json")));
        assertThat(error(chart)).isEqualTo(before);

        Cli.run("calibrate", "--adopt", roll.folder(), "--develop-again");
        assertThat(error(chart)).isLessThan(before - 2);

        Cli.run("calibrate", "--forget", "--model", roll.folder());
        assertThat(Cli.run("calibrate", "--model", "Pen").out())
                .contains("assumed")
                .doesNotContain("measured");
        assertThat(roll.files().profile().matrix().measured()).isTrue();
    }

    @Test
    void cornersAreThoseOfTheFileThatWasNamedEvenIfItIsTurned() throws IOException {
        Roll roll = roll(PEN);
        try (RollEditors editors = new RollEditors()) {
            editors.of(new Library(folder.resolve("library")), roll)
                    .setDevelop(roll.items().get(2), DevelopSettings.DEFAULT.withGeometry(Geometry.UNCHANGED.turned(1)))
                    .await();
        }

        Cli.run(
                "calibrate",
                "--chart",
                roll.folder().resolve("0003.jpg"),
                "--corners",
                "28,21",
                "116,21",
                "116,155",
                "28,155");

        assertThat(read(folder.resolve("home/profiles/model-pen.json"))
                        .matrix()
                        .value()
                        .at(1, 1))
                .isCloseTo(Studio.OPTICS.matrix(Lamp.SUN).at(1, 1), within(0.1));
    }

    @Test
    void oneUselessPictureIsNamedAndNothingIsSaved() throws IOException {
        Path covered = pgm("covered.pgm", Studio.QCIF.covered());
        Path chart = pgm("chart.pgm", Studio.QCIF.chart());

        Tools.Result result = Cli.run("calibrate", "--covered", covered, "--white", chart, "--model", "Pen", "--json");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("chart.pgm: The picture is not flat", "Nothing was saved");
        assertThat(Json.parseObject(result.out(), "output")
                        .at("/refused/0/reason")
                        .asText())
                .isEqualTo("not-flat");
        assertThat(folder.resolve("home/profiles")).doesNotExist();
    }

    @Test
    void anotherCameraAndAFileThatIsNoProfileAreRefused() throws IOException {
        Path sheet = roll(PEN).folder().resolve("0002.jpg");
        Path notes = Files.writeString(folder.resolve("notes.json"), "{\"mine\": 1}");

        assertThat(Cli.run("calibrate", "--white", sheet, "--model", "Toy").err())
                .contains("Toy and Pen");
        assertThat(Cli.run("calibrate", "--white", sheet, "--to", notes).err()).contains("is not a sensor profile");
        assertThat(Cli.run("calibrate", "--white", notes, "--dry-run").err()).contains("holds no raw data");
        assertThat(notes).hasContent("{\"mine\": 1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json                                  | Give --covered
            --chart a.pgm                           | go together
            --chart a.pgm --corners 1,2 3,4 5,6     | four points
            --covered a.pgm --daylight              | --daylight goes with
            --forget --white a.pgm                  | --forget goes with
            --model Pen --develop-again             | goes with --adopt
            """)
    void aWrongCallSaysWhatIsWanted(String call, String advice) {
        Tools.Result result = Cli.run((Object[]) ("calibrate " + call).split(" "));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }
}
