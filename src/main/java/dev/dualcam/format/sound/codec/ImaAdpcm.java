package dev.dualcam.format.sound.codec;

import dev.dualcam.sound.Pcm16;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Four-bit IMA ADPCM as WAV holds it. A block starts with each channel's first sample and step; then the channels take
 * turns with four bytes each, low nibble first.
 */
public record ImaAdpcm(int channels, int blockBytes) implements BlockCodec {
    private static final int GROUP_BYTES = 4;
    private static final int GROUP_SAMPLES = 8;
    private static final int SIGN_BIT = 8;
    private static final int[] STEP_CHANGES = {-1, -1, -1, -1, 2, 4, 6, 8};
    private static final int[] STEPS = {
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767
    };

    @Override
    public int framesIn(int bytes) {
        int groups = bytes / (GROUP_BYTES * channels);
        return groups == 0 ? 0 : 1 + (groups - 1) * GROUP_SAMPLES;
    }

    @Override
    public void decodeBlock(ByteBuffer block, MonoSink sink) throws IOException {
        int frames = framesIn(block.remaining());
        int[] levels = new int[channels];
        int[] stepIndexes = new int[channels];
        for (int channel = 0; channel < channels; channel++) {
            levels[channel] = block.getShort();
            stepIndexes[channel] = clampIndex(block.get());
            block.get();
            sink.add(Pcm16.toFloat(levels[channel]));
        }
        int[] groups = new int[channels];
        for (int frame = 0; frame < frames - 1; frame++) {
            for (int channel = 0; channel < channels; channel++) {
                groups[channel] = frame % GROUP_SAMPLES == 0 ? block.getInt() : groups[channel] >>> 4;
                int magnitude = groups[channel] & (SIGN_BIT - 1);
                int change = (2 * magnitude + 1) * STEPS[stepIndexes[channel]] / 8;
                levels[channel] = Pcm16.clip(levels[channel] + ((groups[channel] & SIGN_BIT) == 0 ? change : -change));
                stepIndexes[channel] = clampIndex(stepIndexes[channel] + STEP_CHANGES[magnitude]);
                sink.add(Pcm16.toFloat(levels[channel]));
            }
        }
    }

    private static int clampIndex(int index) {
        return Math.max(0, Math.min(STEPS.length - 1, index));
    }
}
