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

    /** A file that starts or stops in mid-wave would click, even if all else in it were too high to be kept. */
    private static final double EDGE_SECONDS = 0.001;

    private final int fromHz;
    private final int edgeSamples;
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
        edgeSamples = (int) (fromHz * EDGE_SECONDS);
        kernel = fromHz == TO_HZ ? null : new SincKernel(fromHz, TO_HZ);
        window = new float[kernel == null ? 0 : kernel.taps() + BLOCK_SAMPLES];
        windowFill = kernel == null ? 0 : kernel.tapsBefore();
    }

    public void add(float sample) {
        inputCount++;
        if (kernel == null) {
            emit(sample);
            return;
        }
        window[windowFill++] = inputCount > edgeSamples ? sample : sample * Levels.fade(inputCount, edgeSamples + 1);
        if (windowFill == window.length) {
            // The newest samples may turn out to be the last, and have to be faded before they are used.
            filter(kernel, windowFill - edgeSamples);
        }
    }

    /** The whole sound, as long as the input to the nearest sample. Call it once. */
    public Sound finish() {
        int length = (int) Math.round((double) inputCount * TO_HZ / fromHz);
        if (kernel != null) {
            for (int fromEnd = 1; fromEnd <= edgeSamples; fromEnd++) {
                window[windowFill - fromEnd] *= Levels.fade(fromEnd, edgeSamples + 1);
            }
            filter(kernel, windowFill);
            Arrays.fill(window, windowFill, windowFill + kernel.taps(), 0);
            windowFill += kernel.taps();
            filter(kernel, windowFill);
        }
        return new Sound(Arrays.copyOf(output, length), TO_HZ);
    }

    private void filter(SincKernel filter, int end) {
        int first = 0;
        while (first + filter.taps() <= end) {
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
