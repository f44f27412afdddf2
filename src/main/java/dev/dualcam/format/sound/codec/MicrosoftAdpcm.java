package dev.dualcam.format.sound.codec;

import dev.dualcam.sound.Pcm16;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Microsoft's ADPCM. A block starts with the channels' predictors, then their steps, their second samples and their
 * first; then the channels take turns with a nibble each, high nibble first.
 */
public record MicrosoftAdpcm(int channels, int blockBytes) implements BlockCodec {
    private static final int HEADER_BYTES = 7;
    private static final int FIXED_POINT_ONE = 256;
    private static final int LEAST_STEP = 16;
    private static final int GREATEST_STEP = 1 << 20;

    /** The seven predictors that every file must have. The format allows more, which no encoder in use adds. */
    private static final int[][] PREDICTORS = {
        {256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}
    };

    /** How the step adapts, by the size of the last error. */
    private static final int[] ADAPTATION = {230, 230, 230, 230, 307, 409, 512, 614, 768};

    @Override
    public int framesIn(int bytes) {
        int afterHeader = bytes - HEADER_BYTES * channels;
        return afterHeader < 0 ? 0 : 2 + 2 * afterHeader / channels;
    }

    @Override
    public void decodeBlock(ByteBuffer block, MonoSink sink) throws IOException {
        int nibbles = (framesIn(block.remaining()) - 2) * channels;
        int[] predictors = perChannel(() -> Math.min(PREDICTORS.length - 1, Byte.toUnsignedInt(block.get())));
        int[] steps = perChannel(block::getShort);
        int[] newer = perChannel(block::getShort);
        int[] older = perChannel(block::getShort);
        for (int[] frame : List.of(older, newer)) {
            for (int level : frame) {
                sink.add(Pcm16.toFloat(level));
            }
        }
        int pair = 0;
        for (int nibble = 0; nibble < nibbles; nibble++) {
            pair = nibble % 2 == 0 ? block.get() : (byte) (pair << 4);
            int error = pair >> 4;
            int channel = nibble % channels;
            int[] weights = PREDICTORS[predictors[channel]];
            int predicted = (newer[channel] * weights[0] + older[channel] * weights[1]) / FIXED_POINT_ONE;
            older[channel] = newer[channel];
            newer[channel] = Pcm16.clip(predicted + error * steps[channel]);
            int adapted = ADAPTATION[Math.abs(error)] * steps[channel] / FIXED_POINT_ONE;
            steps[channel] = Math.max(LEAST_STEP, Math.min(GREATEST_STEP, adapted));
            sink.add(Pcm16.toFloat(newer[channel]));
        }
    }

    private int[] perChannel(IntSupplier field) {
        return IntStream.generate(field).limit(channels).toArray();
    }
}
