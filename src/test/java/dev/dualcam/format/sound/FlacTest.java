package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.Progress;
import dev.dualcam.testing.Tools;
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

    private Path wav() {
        return folder.resolve("it.wav");
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
