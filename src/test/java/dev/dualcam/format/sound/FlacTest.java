package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.Progress;
import dev.dualcam.testing.Tools;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlacTest {
    private static final int MD5_OFFSET = 26;

    @TempDir
    Path folder;

    /** Loud, slow and in opposite phase, so that the side channel and the predictor are as wide as they can be. */
    private byte[] encode(int bits, String options) throws Exception {
        Tools.require("sox", "sox");
        Tools.require("flac", "flac");
        Tools.run(
                        "sox",
                        "-R",
                        "-n",
                        "-r",
                        96_000,
                        "-b",
                        bits,
                        wav(),
                        words("synth 0.3 sine 40 sine 40 0 50 synth sine mix 9000 noise mix vol 0.99"))
                .assertSucceeded();
        Path flac = folder.resolve("it.flac");
        Tools.run("flac", "-f", "-s", "--lax", words(options), "-o", flac, wav())
                .assertSucceeded();
        return Files.readAllBytes(flac);
    }

    @ParameterizedTest
    @CsvSource({
        "24, -l 32 -q 15 -m",
        "24, -l 12 -q 15 -b 16384 -r 8",
        "24, -l 0 -m",
        "32, -l 32 -m",
        "16, -l 32 -q 15 -b 1000",
        "8, -0"
    })
    void decodesToExactlyWhatWasEncoded(int bits, String options) throws Exception {
        byte[] flac = encode(bits, options);

        assertThat(SoundReader.read("it", flac, Progress.NONE).samples())
                .isEqualTo(SoundReader.read(wav(), Progress.NONE).samples());
    }

    @Test
    void aSoundThatDoesNotMatchItsMd5IsRefused() throws Exception {
        byte[] flac = encode(24, "-5");
        flac[MD5_OFFSET] ^= 1;

        assertThatThrownBy(() -> SoundReader.read("it", flac, Progress.NONE))
                .hasMessageStartingWith("it is damaged: its sound does not match its MD5");

        Arrays.fill(flac, MD5_OFFSET, MD5_OFFSET + 16, (byte) 0);
        assertThat(SoundReader.read("it", flac, Progress.NONE).seconds()).isCloseTo(0.3, within(0.001));
    }

    /** No encoder chooses so wild a predictor: its sums need 38 bits, and what it leaves over needs all 32. */
    @Test
    void theWidestPredictorThatIsAllowedDecodesAsLibFlacDecodesIt() throws Exception {
        Tools.require("flac", "flac");
        StringBuilder frame = new StringBuilder(bits(0xFFF8_800CL, 32) + bits(0, 8));
        frame.append(bits(crc(frame, 8, 0x07), 8));
        // Order 1, a first sample of 0, 15 bits of precision, a shift of 6, and one partition with Rice parameter 30.
        frame.append(bits(0x40, 8)
                + bits(0, 24)
                + bits(14, 4)
                + bits(6, 5)
                + bits(-15_000, 15)
                + bits(1, 2)
                + bits(0, 4)
                + bits(30, 5));
        long previous = 0;
        for (int i = 1; i < 256; i++) {
            long sample = Math.round(8e6 * Math.sin(i * 0.3));
            long residual = sample - ((-15_000 * previous) >> 6);
            long folded = residual << 1 ^ residual >> 63;
            frame.append("0".repeat((int) (folded >> 30)) + "1" + bits(folded, 30));
            previous = sample;
        }
        frame.append("0".repeat(-frame.length() & 7));
        frame.append(bits(crc(frame, 16, 0x8005), 16));
        String format =
                bits(256, 16).repeat(2) + bits(0, 48) + bits(11_025, 20) + bits(0, 3) + bits(23, 5) + bits(256, 36);
        String file = bits(0x664C_6143, 32) + bits(0x8000_0022L, 32) + format + "0".repeat(128) + frame;
        Path flac = Files.write(folder.resolve("wide.flac"), new BigInteger(file, 2).toByteArray());
        Tools.run("flac", "-d", "-s", "-o", wav(), flac).assertSucceeded();

        float[] samples = SoundReader.read(flac, Progress.NONE).samples();

        assertThat(samples).isEqualTo(SoundReader.read(wav(), Progress.NONE).samples());
        assertThat(samples[100]).isCloseTo((float) (8e6 * Math.sin(30) / (1 << 23)), within(1e-6f));
    }

    private static String bits(long value, int count) {
        return Long.toBinaryString((value & ((1L << count) - 1)) | (1L << count))
                .substring(1);
    }

    private static int crc(CharSequence bits, int width, int polynomial) {
        return bits.chars()
                .reduce(
                        0,
                        (crc, bit) -> (crc << 1 ^ (((crc >> (width - 1) ^ bit) & 1) == 0 ? 0 : polynomial))
                                & ((1 << width) - 1));
    }

    private Path wav() {
        return folder.resolve("it.wav");
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
