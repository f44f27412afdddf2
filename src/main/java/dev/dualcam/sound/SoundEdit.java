package dev.dualcam.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.Sound;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Edits that leave their source alone. They apply in this order: trim, fades, normalise, gain.
 *
 * @param endSeconds where the sound stops; anything past its end, such as {@link #TO_THE_END}, keeps all of it
 */
public record SoundEdit(
        double startSeconds,
        double endSeconds,
        double fadeInSeconds,
        double fadeOutSeconds,
        double gainDecibels,
        boolean normalise) {
    public static final double TO_THE_END = Double.POSITIVE_INFINITY;
    static final int GREATEST_GAIN_DECIBELS = 40;
    public static final SoundEdit NONE = new SoundEdit(0, TO_THE_END, 0, 0, 0, false);

    /** Refuses values that make no sense, or that leave nothing of the source. */
    public void check(Sound source, String name) throws BadInputException {
        if (!DoubleStream.of(startSeconds, endSeconds, fadeInSeconds, fadeOutSeconds)
                .allMatch(time -> time >= 0)) {
            throw new BadInputException("The trim and fades of " + name + " must be times of 0 seconds or more.");
        }
        if (Double.isNaN(gainDecibels) || Math.abs(gainDecibels) > GREATEST_GAIN_DECIBELS) {
            throw new BadInputException("The gain of " + name + " must be from -" + GREATEST_GAIN_DECIBELS + " to "
                    + GREATEST_GAIN_DECIBELS + " dB.");
        }
        if (length(source) == 0) {
            throw new BadInputException("The trim leaves nothing of " + name + ", which lasts "
                    + Seconds.text(source.seconds()) + ". Start before the end.");
        }
    }

    /** The samples that are left after the trim. */
    public int length(Sound source) {
        return Math.max(0, index(source, endSeconds) - index(source, startSeconds));
    }

    public Sound apply(Sound source) {
        int start = index(source, startSeconds);
        float[] kept = Arrays.copyOfRange(source.samples(), start, start + length(source));
        int fadeIn = Math.min(kept.length, index(source, fadeInSeconds));
        for (int i = 0; i < fadeIn; i++) {
            kept[i] *= Levels.fade(i, fadeIn);
        }
        int fadeOut = Math.min(kept.length, index(source, fadeOutSeconds));
        for (int i = 0; i < fadeOut; i++) {
            kept[kept.length - 1 - i] *= Levels.fade(i, fadeOut);
        }
        Sound faded = new Sound(kept, source.rateHz());
        return Levels.scaled(normalise ? Levels.normalised(faded) : faded, Levels.ratio(gainDecibels));
    }

    public SoundEdit withTrim(double start, double end) {
        return new SoundEdit(start, end, fadeInSeconds, fadeOutSeconds, gainDecibels, normalise);
    }

    public SoundEdit withFades(double fadeIn, double fadeOut) {
        return new SoundEdit(startSeconds, endSeconds, fadeIn, fadeOut, gainDecibels, normalise);
    }

    public SoundEdit withLevel(double decibels, boolean normalised) {
        return new SoundEdit(startSeconds, endSeconds, fadeInSeconds, fadeOutSeconds, decibels, normalised);
    }

    private static int index(Sound source, double seconds) {
        return (int) Math.max(0, Math.min(source.samples().length, Math.round(seconds * source.rateHz())));
    }
}
