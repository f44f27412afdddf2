package dev.dualcam.library.memo;

import dev.dualcam.media.Sound;
import java.util.Arrays;

/** The part of a memo that is kept, in seconds from the start of the original. */
public record MemoTrim(double startSeconds, double endSeconds) {
    public static final double TO_THE_END = Double.POSITIVE_INFINITY;
    public static final MemoTrim NONE = new MemoTrim(0, TO_THE_END);

    /** This trim for a memo of so many samples, with a true end. One that would keep nothing keeps everything. */
    public MemoTrim within(int samples) {
        double length = (double) samples / Sound.CAMERA_RATE_HZ;
        MemoTrim fitted = new MemoTrim(Math.max(0, startSeconds), Math.min(length, endSeconds));
        return sample(fitted.startSeconds) < sample(fitted.endSeconds) ? fitted : new MemoTrim(0, length);
    }

    /** The bytes that are kept, of a memo with one byte to a sample. */
    public byte[] apply(byte[] raw) {
        MemoTrim fitted = within(raw.length);
        return Arrays.copyOfRange(raw, sample(fitted.startSeconds), sample(fitted.endSeconds));
    }

    /** How long what is kept lasts. */
    public double seconds(int samples) {
        MemoTrim fitted = within(samples);
        return (double) (sample(fitted.endSeconds) - sample(fitted.startSeconds)) / Sound.CAMERA_RATE_HZ;
    }

    private static int sample(double seconds) {
        return (int) Math.rint(seconds * Sound.CAMERA_RATE_HZ);
    }
}
