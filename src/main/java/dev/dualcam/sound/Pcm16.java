package dev.dualcam.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Signed 16-bit samples, low byte first: what sound devices and most WAV files hold. */
public final class Pcm16 {
    private static final float FULL_SCALE = 32_768;

    private Pcm16() {}

    /** Samples {@code from} up to {@code to}, multiplied by {@code gain} and clipped to full scale. */
    public static byte[] encode(float[] samples, int from, int to, double gain) {
        ByteBuffer out = ByteBuffer.allocate((to - from) * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = from; i < to; i++) {
            out.putShort(clip(Math.round(samples[i] * gain * FULL_SCALE)));
        }
        return out.array();
    }

    public static float[] decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] samples = new float[bytes.length / Short.BYTES];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = toFloat(in.getShort());
        }
        return samples;
    }

    public static short clip(long level) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, level));
    }

    public static float toFloat(int level) {
        return level / FULL_SCALE;
    }
}
