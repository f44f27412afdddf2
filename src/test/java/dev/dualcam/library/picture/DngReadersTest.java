package dev.dualcam.library.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.develop.testing.ChartScore;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.testing.Tools;
import java.awt.Point;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's raw developers, on our DNG of a colour chart taken through a strong cast. */
class DngReadersTest {
    /** A little noise lets a patch's mean fall between codes, whose steps the colour matrix would magnify. */
    private static final RawFrame FRAME = Samples.capture(
            Charts.chart(356, 292),
            SensorTraits.ideal()
                    .with(new SensorTraits.Optics(0.8, 0.55, Samples.OVERLAP, 0))
                    .with(new SensorTraits.Noise(0.4, 0, 0)));

    private static final DevelopSettings BALANCED =
            DevelopSettings.DEFAULT.withWhiteBalance(WhiteBalance.custom(1 / 0.8, 1 / 0.55));

    @TempDir
    Path folder;

    private Path dng(RawFrame frame, DevelopSettings settings) throws IOException {
        OutputOptions output = OutputOptions.DEFAULT.withFormat(ImageFormat.DNG);
        return Files.write(
                folder.resolve("chart.dng"), new PictureRenderer().render(frame, PhotoInfo.UNKNOWN, settings, output));
    }

    /** The flags ask for the file's white balance, no brightening and the sRGB curve. A TIFF would claim another curve. */
    private Picture developWith(String program, Path dng) throws Exception {
        Tools.require(program, program.equals("dcraw") ? "dcraw" : "libraw-bin");
        Tools.run(program, "-w", "-W", "-g", "2.4", "12.92", dng).assertSucceeded();
        String stem = program.equals("dcraw") ? "chart." : "chart.dng.";
        boolean grey = Files.exists(folder.resolve(stem + "pgm"));
        byte[] file = Files.readAllBytes(folder.resolve(stem + (grey ? "pgm" : "ppm")));
        String[] header = new String(file, 0, 20, StandardCharsets.ISO_8859_1).split("\\s", -1);
        int width = Integer.parseInt(header[1]);
        int height = Integer.parseInt(header[2]);
        int depth = grey ? 1 : 3;
        return Charts.of(width, height, (x, y) -> {
            int at = file.length - depth * (width * (height - y) - x);
            return Picture.pack(file[at] & 0xFF, file[at + depth / 2] & 0xFF, file[at + depth - 1] & 0xFF);
        });
    }

    private static int meanAt(Picture picture, int left, int top) {
        return Pictures.scale(Pictures.crop(picture, new Region(left, top, 40, 40)), 1, 1)
                .pixel(0, 0);
    }

    /** Both programs work out their matrix from the DNG's. The emulator's filters are not those that Dualcam assumes. */
    @ParameterizedTest
    @ValueSource(strings = {"dcraw", "dcraw_emu"})
    void aColourCheckerUnderTungstenComesOutAsDualcamDevelopsIt(String program) throws Exception {
        RawFrame frame = new Sensor(SensorTraits.typical(1), 300, 240)
                .capture(Scenes.colourChecker().view(0, 300, 240), Lamp.TUNGSTEN, 0.9, 1, 0);
        // A DNG is not told of the lens.
        DevelopSettings settings = DevelopSettings.DEFAULT.with(Adjustment.ANTI_VIGNETTING_PERCENT, 0);
        List<Point> centres = ChartScore.emulatedCentres(300, 240);

        ChartScore score = ChartScore.of(
                ChartScore.patches(developWith(program, dng(frame, settings)), centres, 8),
                ChartScore.patches(Samples.develop(frame, settings), centres, 8));

        assertThat(score.difference()).isLessThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dcraw", "dcraw_emu"})
    void theChartComesOutInItsOwnColours(String program) throws Exception {
        Picture developed = developWith(program, dng(FRAME, BALANCED));

        for (int patch = 0; patch < Charts.PATCHES.size(); patch++) {
            assertThat(Charts.distance(
                            meanAt(developed, 25 + 89 * (patch % 4), 50 + 146 * (patch / 4)),
                            Charts.PATCHES.get(patch)))
                    .as("patch %d", patch)
                    .isLessThanOrEqualTo(4);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 2", "false, 3", "true, 0", "true, 1", "true, 2", "true, 3"})
    void libRawTurnsAndMirrorsAsDualcamDoes(boolean mirrored, int quarterTurns) throws Exception {
        Geometry geometry = new Geometry(Crop.WHOLE, mirrored, quarterTurns);
        Picture expected = geometry.apply(Charts.chart(356, 292));

        Picture developed = developWith("dcraw_emu", dng(FRAME, BALANCED.withGeometry(geometry)));

        assertThat(developed.width() > developed.height()).isEqualTo(expected.width() > expected.height());
        assertThat(Charts.distance(meanAt(developed, 10, 10), expected.pixel(30, 30)))
                .isLessThanOrEqualTo(4);
    }

    @Test
    void aMonochromeFrameComesOutGrey() throws Exception {
        RawFrame frame = Samples.capture(
                Charts.flat(178, 146, 150, 150, 150), SensorTraits.ideal().withMonochrome(true));

        int pixel =
                developWith("dcraw_emu", dng(frame, DevelopSettings.DEFAULT)).pixel(80, 70);

        assertThat(Charts.distance(pixel, Picture.pack(150, 150, 150))).isLessThanOrEqualTo(4);
    }

    @Test
    void theMosaicIsUntouchedAndTheLevelsAndCropAreNoted() throws Exception {
        Tools.require("exiftool", "libimage-exiftool-perl");
        Path dng = dng(FRAME, BALANCED.withGeometry(Geometry.UNCHANGED.withCrop(new Crop(0.5, 0, 1, 0.5))));

        String[] tags = Tools.run(
                        "exiftool",
                        "-T",
                        "-StripOffsets",
                        "-BlackLevel",
                        "-AsShotNeutral",
                        "-DefaultCropOrigin",
                        "-DefaultCropSize",
                        dng)
                .assertSucceeded()
                .out()
                .strip()
                .split("\t", -1);

        int start = Integer.parseInt(tags[0]);
        assertThat(Arrays.copyOfRange(Files.readAllBytes(dng), start, start + FRAME.codes().length))
                .isEqualTo(FRAME.codes());
        assertThat(tags).endsWith("16", "0.8 1 0.55", "178 2", "176 144");
    }

    @Test
    void aPictureThatTheCameraColouredIsRefused() {
        OutputOptions output = OutputOptions.DEFAULT.withFormat(ImageFormat.DNG);

        assertThatThrownBy(() -> new PictureRenderer().render(Picture.black(4, 4), PhotoInfo.UNKNOWN, BALANCED, output))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Choose PNG or TIFF");
    }
}
