package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.Survey;
import java.util.Arrays;

/**
 * Finishes what the camera's own exposure control began: it brightens a dim picture towards middle grey, but not so
 * far that highlights burn out or night becomes day. Allocates nothing after it is built.
 */
final class AutoExposure {
    private static final float TARGET_MEAN = 0.22f;
    private static final float MOST_GAIN = 3;
    /** Below 1, to keep highlights that white balance or anti-vignetting have lifted past white. */
    private static final float LEAST_GAIN = 0.7f;

    private static final double BURNT_SHARE = 0.005;
    private static final int LEVELS_TO_WHITE = 128;

    private final int[] peakCounts = new int[2 * LEVELS_TO_WHITE];

    float gain(Survey survey, Grade grade, Metering metering) {
        float wanted = Math.max(1, Math.min(MOST_GAIN, TARGET_MEAN / meanLight(survey, grade, metering)));
        if (metering == Metering.BACKLIT) {
            return wanted;
        }
        return Math.max(LEAST_GAIN, Math.min(wanted, 1 / highlight(survey, grade)));
    }

    private static float meanLight(Survey survey, Grade grade, Metering metering) {
        float sum = 0;
        float total = 0;
        for (int cell = 0; cell < survey.cells(); cell++) {
            float radiusSquared = survey.radiusSquared(cell);
            float weight =
                    switch (metering) {
                        case FLAT -> 1;
                        case CENTRE_WEIGHTED -> 1 / (1 + 6 * radiusSquared);
                        case BACKLIT -> radiusSquared < 0.12f ? 1 : 0.01f;
                    };
            float signal = 0;
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                signal += (survey.mean(cell, channel) - grade.blackCode) * grade.gain(channel);
            }
            sum += weight * signal * cornerGain(grade, radiusSquared);
            total += weight * Bayer.CHANNELS;
        }
        return Math.max(Float.MIN_NORMAL, sum / total * grade.lightPerCode());
    }

    /** The light that all but a few cells stay under. A cell that the sensor clipped counts as just white. */
    private float highlight(Survey survey, Grade grade) {
        Arrays.fill(peakCounts, 0);
        for (int cell = 0; cell < survey.cells(); cell++) {
            float peak = 0;
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                peak = Math.max(peak, (survey.peak(cell, channel) - grade.blackCode) * grade.gain(channel));
            }
            float light = survey.clipped(cell)
                    ? 1
                    : peak * grade.lightPerCode() * cornerGain(grade, survey.radiusSquared(cell));
            peakCounts[Math.min(peakCounts.length - 1, Math.round(light * LEVELS_TO_WHITE))]++;
        }
        int level = peakCounts.length - 1;
        for (int brighter = peakCounts[level]; level > 1 && brighter <= BURNT_SHARE * survey.cells(); ) {
            brighter += peakCounts[--level];
        }
        return (float) level / LEVELS_TO_WHITE;
    }

    /** The start of the exponential's series, which is near enough for metering. */
    private static float cornerGain(Grade grade, float radiusSquared) {
        float exponent = (float) grade.shading.greenFalloff() * radiusSquared;
        return 1 + exponent * (1 + exponent / 2);
    }
}
