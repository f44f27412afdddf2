package dev.dualcam.sound;

import dev.dualcam.media.Sound;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings a stream of samples to the camera's rate, band-limited and with no delay. Only the result is kept, so a long
 * file at a high rate needs little memory. Samples that have the camera's rate already pass unchanged.
 */
public final class Resampler {
    private static final int TO_HZ = Sound.CAMERA_RATE_HZ;
    private static final int BLOCK_SAMPLES = 16_384;

    private final int fromHz;
    private final @Nullable SincKernel kernel;

    /** Input from the first tap of the next output sample on. It starts with the silence before the sound. */
    private final float[] window;

    private int windowFill;
    private long inputCount;

    /** How far the next output sample lies past an input sample, in steps of 1/11,025 of a sample. */
    private int remainder;

    private float[] output = new float[BLOCK_SAMPLES];
    private int outputCount;

    public Resampler(int fromHz) {
        this.fromHz = fromHz;
        kernel = fromHz == TO_HZ ? null : new SincKernel(fromHz, TO_HZ);
        window = new float[kernel == null ? 0 : kernel.taps() + BLOCK_SAMPLES];
        windowFill = kernel == null ? 0 : kernel.tapsBefore();
    }

    public static Sound toCameraRate(Sound sound) {
        Resampler resampler = new Resampler(sound.rateHz());
        for (float sample : sound.samples()) {
            resampler.add(sample);
        }
        return resampler.finish();
    }

    public void add(float sample) {
        inputCount++;
        if (kernel == null) {
            emit(sample);
            return;
        }
        window[windowFill++] = sample;
        if (windowFill == window.length) {
            filter(kernel);
        }
    }

    /** The whole sound, as long as the input to the nearest sample. Call it once. */
    public Sound finish() {
        int length = (int) Math.round((double) inputCount * TO_HZ / fromHz);
        if (kernel != null) {
            filter(kernel);
            Arrays.fill(window, windowFill, windowFill + kernel.taps(), 0);
            windowFill += kernel.taps();
            filter(kernel);
        }
        return new Sound(Arrays.copyOf(output, length), TO_HZ);
    }

    private void filter(SincKernel filter) {
        int first = 0;
        while (first + filter.taps() <= windowFill) {
            emit(filter.valueAt(window, first, remainder));
            remainder += fromHz;
            first += remainder / TO_HZ;
            remainder %= TO_HZ;
        }
        windowFill -= first;
        System.arraycopy(window, first, window, 0, windowFill);
    }

    private void emit(float sample) {
        if (outputCount == output.length) {
            output = Arrays.copyOf(output, outputCount + outputCount / 2);
        }
        output[outputCount++] = sample;
    }
}
