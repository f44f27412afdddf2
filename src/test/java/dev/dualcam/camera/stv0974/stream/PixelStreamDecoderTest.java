package dev.dualcam.camera.stv0974.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PixelStreamDecoderTest {
    private static final FrameSize SIZE = new FrameSize(16, 8);
    private static final int FRAME_BYTES = 256;

    private final List<Integer> firstPixels = new ArrayList<>();

    private PixelStreamDecoder decode(long position, byte[]... parts) throws IOException {
        PixelStreamDecoder decoder = new PixelStreamDecoder(
                PixelFormat.RGB565,
                SIZE,
                position,
                frame -> firstPixels.add(((Picture) frame).pixel(0, 0) & 0xFF_FFFF));
        for (byte[] part : parts) {
            for (int at = 0; at < part.length; at += 100) {
                decoder.accept(Arrays.copyOfRange(part, at, at + 100), Math.min(100, part.length - at));
            }
        }
        decoder.finish();
        return decoder;
    }

    private static byte[] bytes(String hex, int times) {
        return HexFormat.of().parseHex(hex.repeat(times));
    }

    @Test
    void bareFramesAreTakenInTurnEvenIfBlackOrLikeCodes() throws IOException {
        PixelStreamDecoder decoder =
                decode(0, bytes("00", FRAME_BYTES), bytes("FF000080", 64), bytes("00F8", 128), bytes("1F00", 10));

        assertThat(firstPixels).containsExactly(0x000000, 0x001CFF, 0xFF0000);
        assertThat(decoder.lostFrames()).isEqualTo(1);
    }

    @Test
    void aStreamOfNothingButBlackIsBareIfItEndsWithAFrame() throws IOException {
        decode(0, bytes("00", 2 * FRAME_BYTES));

        assertThat(firstPixels).containsExactly(0, 0);
    }

    @Test
    void theRestOfAFrameThatHadBegunIsLeftOut() throws IOException {
        decode(3 * FRAME_BYTES + 56, bytes("1F00", 100), bytes("00F8", 128));

        assertThat(firstPixels).containsExactly(0xFF0000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 60, 100, 127, 128, 500})
    void timingCodesAreFoundAfterAnyBlanking(int blankingPairs) throws IOException {
        decode(0, bytes("8010", blankingPairs), bytes("FF000080" + "00F8".repeat(16) + "FF00009D" + "8010", 8));

        assertThat(firstPixels).containsExactly(0xFF0000);
    }
}
