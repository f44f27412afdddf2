package dev.dualcam.format.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PgmReaderTest {
    private static byte[] file(String header, byte... samples) {
        byte[] start = header.getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(start.length + samples.length)
                .put(start)
                .put(samples)
                .array();
    }

    @Provide
    Arbitrary<String> gaps() {
        return Arbitraries.of(" ", "\n", "\r\n", "\t", "\n# made by GIMP 9 9\n", "#é\r\n", "  \n\n");
    }

    @Property(seed = "1", tries = 300)
    void anyHeaderLayoutGivesTheSamePixels(
            @ForAll("gaps") String first,
            @ForAll("gaps") String second,
            @ForAll boolean crLf,
            @ForAll @Size(6) byte[] codes)
            throws IOException {
        RawFrame frame =
                PgmReader.parse(file("P5" + first + "3" + second + "2 255" + (crLf ? "\r\n" : "\n"), codes), "x");

        assertThat(frame.width()).isEqualTo(3);
        assertThat(frame.codes()).isEqualTo(codes);
    }

    @Property(seed = "2", tries = 200)
    void everyTruncationIsRefusedByName(@ForAll @IntRange(max = 29) int length) {
        byte[] whole = file("P5\r\n# c\r\n3 2\r\n255\r\n", new byte[11]);
        byte[] cut = Arrays.copyOf(whole, Math.min(length, whole.length - 6));

        assertThatThrownBy(() -> PgmReader.parse(cut, "cut.pgm"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("cut.pgm ");
    }

    @Property(seed = "3", tries = 1000)
    void aDamagedByteGivesAFrameOrOneClearLine(@ForAll @IntRange(max = 16) int at, @ForAll byte value) {
        byte[] bytes = file("P5\n12 10\n255\n", new byte[120]);
        bytes[at] = value;
        try {
            assertThat(PgmReader.parse(bytes, "x.pgm").codes().length).isBetween(1, bytes.length);
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageStartingWith("x.pgm ").hasMessageNotContaining("\n");
        }
    }

    @Test
    void firstPixelsThatLookLikeWhiteSpaceOrACommentArePixels() throws IOException {
        assertThat(PgmReader.parse(file("P5 3 1 255\n\n# "), "x").codes()).containsExactly('\n', '#', ' ');
        assertThat(PgmReader.parse(file("P5\r2 1\r255\r\nA"), "x").codes()).containsExactly('\n', 'A');
    }

    @Test
    void otherDepthsAreScaledToEightBits() throws IOException {
        assertThat(PgmReader.parse(file("P5 3 1 65535\n", new byte[] {0, 0, 100, 100, -1, -1}), "x")
                        .codes())
                .containsExactly(0, 100, 255);
        assertThat(PgmReader.parse(file("P5 2 1 1023\n", new byte[] {1, 0, 3, -1}), "x")
                        .codes())
                .containsExactly(64, 255);
        assertThat(PgmReader.parse(file("P5 2 1 15\n", new byte[] {1, 15}), "x").codes())
                .containsExactly(17, 255);
    }

    @ParameterizedTest
    @CsvSource({
        "P2 1 1 255 7, text PGM",
        "P6 1 1 255 abc, colour PPM",
        "P5 99999999999 1 255 a, the limit is 4096",
        "P5 0 1 255 a, width is not",
        "P5 1 -1 255 a, height is not",
        "P5 1 1 9 a, above its maximum",
        "P5 4096 4096 255 a, cut short"
    })
    void whatCannotBeReadIsRefusedWithTheReason(String text, String reason) {
        assertThatThrownBy(() -> PgmReader.parse(file(text), "x"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
