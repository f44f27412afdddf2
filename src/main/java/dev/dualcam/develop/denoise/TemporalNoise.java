package dev.dualcam.develop.denoise;

import dev.dualcam.develop.sensor.NoiseModel;

/**
 * Follows the noise of video, which changes with the camera's gain. Each sample votes on whether it is above or below
 * the median that the present model expects, so motion in less than half of the picture hardly moves the model.
 */
final class TemporalNoise {
    /** The median of a normal variable's square, in variances. */
    private static final float MEDIAN_SQUARE = 0.455f;
    /** If all votes agree, a variance changes by e to this power in one frame. */
    private static final float RATE = 0.6f;
    /** A term that few samples depend on changes slowly. */
    private static final float ABSTENTIONS = 30;

    private static final float LEAST_DARK_VARIANCE = NoiseModel.ROUNDING_VARIANCE;
    private static final float LEAST_VARIANCE_PER_CODE = 0.001f;

    private float darkVariance;
    private float variancePerCode;
    private float darkVotes;
    private float darkVoters;
    private float votes;
    private float voters;

    TemporalNoise(NoiseModel first) {
        darkVariance = Math.max(LEAST_DARK_VARIANCE, first.darkVariance());
        variancePerCode = Math.max(LEAST_VARIANCE_PER_CODE, first.variancePerCode());
    }

    /** {@code signal} is in codes above black. */
    float variance(int signal) {
        return darkVariance + variancePerCode * signal;
    }

    /** Counts the square of a value whose variance should be the noise's. */
    void vote(float square, int signal) {
        float variance = variance(signal);
        float vote = square > MEDIAN_SQUARE * variance ? 1 : -1;
        float darkShare = darkVariance / variance;
        darkVotes += vote * darkShare;
        darkVoters += darkShare;
        votes += vote;
        voters++;
    }

    void countVotes() {
        darkVariance = Math.max(LEAST_DARK_VARIANCE, darkVariance * factor(darkVotes, darkVoters));
        variancePerCode =
                Math.max(LEAST_VARIANCE_PER_CODE, variancePerCode * factor(votes - darkVotes, voters - darkVoters));
        darkVotes = darkVoters = votes = voters = 0;
    }

    private static float factor(float balance, float turnout) {
        return (float) Math.exp(RATE * balance / (turnout + ABSTENTIONS));
    }
}
