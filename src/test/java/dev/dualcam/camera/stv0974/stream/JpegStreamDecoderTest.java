package dev.dualcam.camera.stv0974.stream;

import static dev.dualcam.camera.stv0974.stream.JpegStreams.joined;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JpegStreamDecoderTest {
    private final List<Integer> found = new ArrayList<>();
    private final List<byte[]> jpegs = new ArrayList<>();
    private JpegStreamDecoder decoder;
    private byte[] first;
    private byte[] second;
    private byte[] third;

    @BeforeEach
    void makeJpegs() throws IOException {
        for (int seed = 1; seed <= 3; seed++) {
            jpegs.add(JpegStreams.withThumbnail(JpegStreams.jpeg(32, 16, seed)));
        }
        first = jpegs.get(0);
        second = jpegs.get(1);
        third = jpegs.get(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00000000", "FFFFFF", "D9D9D9D9", "80108010", "FF00009D", "FFD8", "FFC0"})
    void paddingOfAnyKindIsSkipped(String hex) throws IOException {
        byte[] padding = HexFormat.of().parseHex(hex);
        for (int piece : new int[] {1, 7, 1 << 16}) {
            assertThat(decode(joined(padding, first, padding, second, padding, third, padding), piece))
                    .containsExactly(0, 1, 2);
        }
    }

    @Test
    void aStreamJoinedAnywhereNeverYieldsTheThumbnail() throws IOException {
        for (int from = 1; from < first.length - 1; from++) {
            assertThat(decode(joined(Arrays.copyOfRange(first, from, first.length), second), 100))
                    .as("from %d", from)
                    .containsExactly(1);
            assertThat(decoder.lostFrames()).as("from %d", from).isOne();
        }
    }

    @Test
    void aJpegCutAnywhereLosesOnlyItself() throws IOException {
        for (int to = 3; to < second.length; to++) {
            byte[] cut = Arrays.copyOf(second, to);

            assertThat(decode(joined(first, cut, third, cut), 100))
                    .as("cut at %d", to)
                    .containsExactly(0, 2);
            assertThat(decoder.lostFrames()).as("cut at %d", to).isEqualTo(2);
            assertThat(decode(joined(cut, third), 100))
                    .as("first cut at %d", to)
                    .containsExactly(2);
        }
    }

    @Test
    void markersInsideACommentMeanNothing() throws IOException {
        byte[] comment = HexFormat.of().parseHex("FFD8" + "FFFE0008FFD9FFDAFFD8");
        jpegs.add(joined(comment, Arrays.copyOfRange(first, 2, first.length)));

        assertThat(decode(joined(jpegs.get(3), jpegs.get(3)), 100)).containsExactly(3, 3);
        assertThat(decoder.lostFrames()).isZero();
    }

    @Test
    void aJpegThatLostBytesFromItsMiddleIsCounted() throws IOException {
        byte[] holed = joined(
                Arrays.copyOf(second, second.length - 200),
                Arrays.copyOfRange(second, second.length - 100, second.length));

        assertThat(decode(joined(first, holed, third), 100)).containsExactly(0, 2);
        assertThat(decoder.lostFrames()).isOne();
    }

    @Test
    void theSizeMayChangeWithinAStream() throws IOException {
        jpegs.add(JpegStreams.jpeg(16, 8, 9));

        assertThat(decode(joined(jpegs.get(3), first, jpegs.get(3), second), 100))
                .containsExactly(3, 0, 3, 1);
        assertThat(decoder.lostFrames()).isZero();
    }

    @Test
    void aJpegThatNeverEndsIsGivenUp() throws IOException {
        byte[] endless = Arrays.copyOf(Arrays.copyOf(first, first.length - 2), 9 << 20);

        assertThat(decode(joined(endless, second), 1 << 16)).containsExactly(1);
        assertThat(decoder.lostFrames()).isOne();
    }

    @Test
    void aHeaderThatClaimsAHugePictureIsRefused() throws IOException {
        byte[] huge = JpegStreams.jpeg(16, 8, 9);
        int header = new String(huge, StandardCharsets.ISO_8859_1).indexOf("\u00FF\u00C0");
        Arrays.fill(huge, header + 5, header + 9, (byte) 0xF0);

        assertThat(decode(joined(huge, first), 100)).containsExactly(0);
        assertThat(decoder.lostFrames()).isOne();
    }

    /** The number of each JPEG that came out byte for byte, or -1 for any other. */
    private List<Integer> decode(byte[] bytes, int piece) throws IOException {
        found.clear();
        decoder = new JpegStreamDecoder(new FrameSink() {
            @Override
            public void accept(Frame frame) {
                found.add(-1);
            }

            @Override
            public void acceptJpeg(Picture picture, byte[] jpeg) {
                found.add(IntStream.range(0, jpegs.size())
                        .filter(i -> Arrays.equals(jpegs.get(i), jpeg))
                        .findFirst()
                        .orElse(-1));
            }
        });
        for (int at = 0; at < bytes.length; at += piece) {
            decoder.accept(Arrays.copyOfRange(bytes, at, at + piece), Math.min(piece, bytes.length - at));
        }
        decoder.finish();
        return found;
    }
}
