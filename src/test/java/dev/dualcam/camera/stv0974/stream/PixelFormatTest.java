package dev.dualcam.camera.stv0974.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Picture;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFormatTest {
    private static final int SIDE = 256;

    @TempDir
    Path folder;

    /**
     * FFmpeg widens a 4-bit code by shifting it and a 3-bit code by multiplying by 36, so that its white is 240 and 252
     * where ours is 255; so ours is scaled to its white first. FFmpeg has no VYUY, and its BGR8 puts
     * the two-bit place at the other end, so those two follow below.
     */
    @ParameterizedTest
    @CsvSource({
        "uyvy, uyvy422",
        "yuyv, yuyv422",
        "yvyu, yvyu422",
        "rgb565, rgb565le",
        "rgb565be, rgb565be",
        "bgr565, bgr565le",
        "bgr565be, bgr565be",
        "rgb444, rgb444le",
        "rgb444be, rgb444be",
        "bgr444, bgr444le",
        "bgr444be, bgr444be",
        "rgb332, rgb8"
    })
    void agreesWithFfmpegToOneLevel(String ours, String theirs) throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        PixelFormat format = PixelFormat.named(ours).orElseThrow();
        byte[] packed = new byte[SIDE * SIDE * format.bytesPerPixel()];
        Random random = new Random(4);
        for (int at = 0; at < packed.length; at++) {
            // Outside the studio range, FFmpeg's accurate path overflows.
            packed[at] = (byte) (theirs.contains("422") ? random.nextInt(16, 236) : random.nextInt(256));
        }
        byte[] expected = ffmpeg(packed, theirs);
        byte[] white = new byte[packed.length];
        Arrays.fill(white, (byte) 0xFF);
        byte[] theirWhite = theirs.matches(".*444.e|rgb8") ? ffmpeg(white, theirs) : white;
        Picture picture = Picture.black(SIDE, SIDE);

        format.unpack(packed, picture);

        double worst = 0;
        for (int at = 0; at < expected.length; at++) {
            int level = (picture.pixels()[at / 3] >> (16 - at % 3 * 8)) & 0xFF;
            worst = Math.max(worst, Math.abs((expected[at] & 0xFF) - level * (theirWhite[at % 3] & 0xFF) / 255.0));
        }
        assertThat(worst).isLessThanOrEqualTo(1);
    }

    private byte[] ffmpeg(byte[] packed, String theirs) throws Exception {
        Path out = folder.resolve("out");
        Tools.run(
                        "ffmpeg",
                        "-y",
                        "-v",
                        "error",
                        "-f",
                        "rawvideo",
                        "-pix_fmt",
                        theirs,
                        "-s",
                        SIDE + "x" + SIDE,
                        "-i",
                        Files.write(folder.resolve("in"), packed),
                        "-sws_flags",
                        "neighbor+accurate_rnd+full_chroma_int+full_chroma_inp",
                        "-f",
                        "rawvideo",
                        "-pix_fmt",
                        "rgb24",
                        out)
                .assertSucceeded();
        return Files.readAllBytes(out);
    }

    @ParameterizedTest
    @CsvSource({"uyvy, 5A51F051, FE0000", "vyuy, F0515A51, FE0000", "rgb332, E0E0, FF0000", "bgr332, E1E1, 5500FF"})
    void swappedComponentsChangePlaces(String name, String bytes, String colour) {
        Picture picture = Picture.black(2, 1);

        PixelFormat.named(name).orElseThrow().unpack(HexFormat.of().parseHex(bytes), picture);

        assertThat(picture.pixels()).containsOnly(Picture.OPAQUE | Integer.parseInt(colour, 16));
    }
}
