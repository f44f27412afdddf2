package dev.dualcam.format.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFilesTest {
    private static final PhotoInfo INFO =
            new PhotoInfo("Pen camera é", LocalDateTime.of(2001, 5, 17, 14, 5, 9), new Exposure(100, 200, 3, 1, 90));

    @TempDir
    Path folder;

    private static Picture gradient() {
        int[] pixels = new int[63 * 47];
        Arrays.setAll(pixels, at -> Picture.pack(at % 63 * 4, at / 63 * 5, 200 - at % 63));
        return new Picture(63, 47, pixels);
    }

    private static void assertClose(Picture actual, Picture expected, int tolerance) {
        assertThat(actual.pixels()).hasSameSizeAs(expected.pixels());
        int worst = 0;
        for (int at = 0; at < actual.pixels().length; at++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int error = (actual.pixels()[at] >> shift & 0xFF) - (expected.pixels()[at] >> shift & 0xFF);
                worst = Math.max(worst, Math.abs(error));
            }
        }
        assertThat(worst).isLessThanOrEqualTo(tolerance);
    }

    @Test
    void pngAndTiffKeepEveryPixel() throws IOException {
        assertClose(ImageDecoder.decode(ImageFiles.png(gradient()), "png"), gradient(), 0);
        assertClose(ImageDecoder.decode(ImageFiles.tiff(gradient(), INFO), "tiff"), gradient(), 0);
    }

    @Test
    void jpegKeepsTheColours() throws IOException {
        assertClose(ImageDecoder.decode(ImageFiles.jpeg(gradient(), 95, INFO), "jpeg"), gradient(), 5);
    }

    @Test
    void oneEncoderServesFramesOfDifferentSizes() throws IOException {
        try (JpegEncoder encoder = new JpegEncoder(90)) {
            for (Picture picture : List.of(gradient(), Picture.black(16, 8), gradient())) {
                assertClose(ImageDecoder.decode(encoder.encode(picture), "frame"), picture, 12);
            }
        }
    }

    @Test
    void aTargetSizeIsFilledButNotPassed() throws IOException {
        int limit = ImageFiles.jpeg(gradient(), 70, INFO).length;

        assertThat(ImageFiles.jpegWithin(gradient(), limit, INFO)).hasSize(limit);
    }

    @Test
    void anImpossibleTargetSizeIsRefused() {
        assertThatThrownBy(() -> ImageFiles.jpegWithin(gradient(), 100, INFO))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Choose a larger file size");
    }

    @Test
    void truncatedAndForeignFilesAreRefusedByName() throws IOException {
        for (byte[] whole : List.of(ImageFiles.png(gradient()), ImageFiles.jpeg(gradient(), 95, INFO), new byte[300])) {
            assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(whole, whole.length - 100), "holiday"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("holiday is ");
        }
    }

    @Test
    void exiftoolFindsNothingWrongAndReadsTheDate() throws Exception {
        Tools.require("exiftool", "libimage-exiftool-perl");
        Dng.Levels levels = new Dng.Levels(15.5, 254, 1.2, 1.6, List.of(1., 0., 0., 0., 1., 0., 0., 0., 1.), 1.5);
        Dng.Framing framing = new Dng.Framing(2, 2, 60, 44, true, 1);
        List<Path> files = List.of(
                Files.write(folder.resolve("a.jpg"), ImageFiles.jpeg(gradient(), 95, INFO)),
                Files.write(folder.resolve("a.tiff"), ImageFiles.tiff(gradient(), INFO)),
                Files.write(folder.resolve("a.dng"), Dng.encode(blank(false), levels, framing, INFO)),
                Files.write(folder.resolve("mono.dng"), Dng.encode(blank(true), levels, framing, INFO)));

        String report = Tools.run(
                        "exiftool", "-T", "-validate", "-warning", "-error", "-DateTimeOriginal", "-Model", files)
                .assertSucceeded()
                .out();

        assertThat(report.lines()).hasSize(4).containsOnly("OK\t-\t-\t2001:05:17 14:05:09\tPen camera ?");
    }

    private static RawFrame blank(boolean monochrome) {
        return new RawFrame(64, 48, new byte[64 * 48], monochrome);
    }
}
