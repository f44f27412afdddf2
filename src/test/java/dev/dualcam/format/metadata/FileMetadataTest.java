package dev.dualcam.format.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Marks;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileMetadataTest {
    private static final LocalDateTime TAKEN = LocalDateTime.of(2026, 1, 2, 3, 4, 5);
    private static final String CAPTION = "Бабушка & 猫 <b>\"قطة\"</b> 🐈 {elements} $1\nline two";
    private static final Description MARKED = new Description(LocalDateTime.of(2001, 12, 24, 18, 30), CAPTION, true);
    private static final Description PLAIN = new Description(TAKEN, "", false);
    private static final List<String> KINDS = List.of("jpg", "png", "tiff", "dng", "wav", "avi");

    @TempDir
    Path folder;

    private byte[] file(String extension) throws IOException {
        RawFrame frame = Entries.picture(StillFormat.QCIF, 1).toFrame(false);
        DevelopSettings fast = DevelopSettings.DEFAULT.withFast(true);
        if (extension.equals("wav")) {
            return WavWriter.cameraReady(Entries.memo(5001, 1).bytes());
        }
        if (extension.equals("avi")) {
            Path clip = folder.resolve("plain.avi");
            ClipRenderer.render(
                    Clip.ofRaw(List.of(frame, frame), fast, new SensorEvidence(), null),
                    ClipSettings.DEFAULT,
                    VideoFormat.MJPEG,
                    clip,
                    Progress.NONE);
            return Files.readAllBytes(clip);
        }
        OutputOptions options = OutputOptions.DEFAULT.withFormat(
                ImageFormat.ofFileName("a." + extension).orElseThrow());
        return new PictureRenderer().render(frame, new PhotoInfo("Pen", TAKEN, Exposure.UNKNOWN), fast, options);
    }

    @Test
    void exiftoolReadsTheCaptionRatingAndDateOfEveryKindOfFile() throws Exception {
        Tools.require("exiftool", "libimage-exiftool-perl");
        List<Path> files = new ArrayList<>();
        for (String kind : KINDS) {
            byte[] twice = FileMetadata.seal(FileMetadata.seal(file(kind), PLAIN, "a", ""), MARKED, "a", "");
            files.add(Files.write(folder.resolve("marked." + kind), twice));
        }

        String printed = Tools.run(
                        "exiftool",
                        "-j",
                        "-G",
                        "-XMP:all",
                        "-EXIF:DateTimeOriginal",
                        "-validate",
                        "-warning",
                        "-a",
                        files)
                .assertSucceeded()
                .out();

        assertThat(Json.parseObject("{\"files\":" + printed + "}", "exiftool").path("files"))
                .hasSameSizeAs(KINDS)
                .allSatisfy(tags -> {
                    assertThat(tags.path("XMP:Description").asText()).isEqualTo(CAPTION);
                    assertThat(tags.path("XMP:Rating").asInt()).isEqualTo(5);
                    assertThat(tags.path("XMP:DateTimeOriginal").asText()).isEqualTo("2001:12:24 18:30:00");
                    assertThat(tags.path("ExifTool:Warning").asText()).isEmpty();
                });
        assertThat(printed.split("\"EXIF:DateTimeOriginal\": \"2001:12:24 18:30:00\"", -1))
                .as("JPEG, TIFF and DNG have Exif dates too")
                .hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpg", "png", "tiff", "wav", "avi"})
    void ffmpegDecodesTheSameAsBefore(String kind) throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        byte[] plain = file(kind);
        List<String> decoded = new ArrayList<>();
        for (byte[] content : List.of(plain, FileMetadata.seal(plain, MARKED, "a", ""))) {
            Path file = Files.write(folder.resolve(decoded.size() + "." + kind), content);
            Tools.Result result = Tools.run("ffmpeg", "-v", "error", "-i", file, "-f", "md5", "-");
            assertThat(result.assertSucceeded().err()).isEmpty();
            decoded.add(result.out());
        }

        assertThat(decoded.get(1)).startsWith("MD5=").isEqualTo(decoded.get(0));
    }

    @ParameterizedTest
    @FieldSource("KINDS")
    void aSealHoldsOnlyForTheVeryBytesAndTheirSource(String kind) throws IOException {
        byte[] plain = file(kind);
        byte[] sealed = FileMetadata.seal(plain, MARKED, "a", "");

        assertThat(FileMetadata.couldBeUntouched(plain)).isTrue();
        assertThat(FileMetadata.hasIntactSeal(sealed, "a")).isTrue();
        assertThat(FileMetadata.hasIntactSeal(sealed, "b")).isFalse();
        assertThat(FileMetadata.seal(FileMetadata.seal(sealed, PLAIN, "a", ""), MARKED, "a", ""))
                .isEqualTo(sealed);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 150; i++) {
            // Headers and metadata lie at either end.
            int distance = i < 48 ? i / 2 : random.nextInt(i < 120 ? 1500 : sealed.length);
            int at = i % 2 == 0 ? distance : sealed.length - 1 - distance;
            byte[] changed = sealed.clone();
            changed[at] ^= (byte) (1 << random.nextInt(8));
            for (byte[] damaged : List.of(changed, Arrays.copyOf(sealed, i == 0 ? sealed.length + 1 : at))) {
                assertThat(FileMetadata.hasIntactSeal(damaged, "a"))
                        .as("byte %d", at)
                        .isFalse();
            }
        }
    }

    @Test
    void theLongestCaptionFitsAJpeg() throws IOException {
        Description longest = new Description(TAKEN, "\"".repeat(Marks.LONGEST_CAPTION), true);
        byte[] plain = file("jpg");

        assertThat(FileMetadata.describe(plain, longest)).hasSize(plain.length + FileMetadata.addedBytes(longest));
    }

    @Test
    void aPictureThatIsTurnedByItsTagIsReadAsImageMagickShowsIt() throws Exception {
        Tools.require("convert", "imagemagick");
        Path plain = Files.write(folder.resolve("plain.tiff"), file("tiff"));
        for (String orientation : List.of(
                "top-right", "bottom-right", "bottom-left", "left-top", "right-top", "right-bottom", "left-bottom")) {
            Path tagged = folder.resolve("tagged.tiff");
            Path upright = folder.resolve("upright.png");
            Tools.run("convert", plain, "-orient", orientation, "-write", tagged, "-auto-orient", upright)
                    .assertSucceeded();

            assertThat(ImageDecoder.read(tagged).pixels())
                    .as(orientation)
                    .isEqualTo(ImageDecoder.read(upright).pixels());
            assertThat(FileMetadata.couldBeUntouched(Files.readAllBytes(tagged)))
                    .isFalse();
        }
    }
}
