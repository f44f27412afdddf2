package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Resampler;
import dev.dualcam.sound.Seconds;
import java.io.IOException;

/** Where a decoder puts its samples: mixes the channels, holds the file to the limits, and resamples as it goes. */
public final class MonoSink {
    /** A 64 Mbit camera with no picture in it holds 12 minutes and 40 seconds. */
    public static final int LONGEST_MINUTES = 12;

    /** For a file that does not say how long it is. */
    public static final long UNKNOWN_LENGTH = Long.MAX_VALUE;

    private static final int LOWEST_RATE_HZ = 1000;
    private static final int HIGHEST_RATE_HZ = 768_000;
    private static final int MOST_CHANNELS = 255;
    private static final int FRAMES_BETWEEN_REPORTS = 65_536;

    /** Floating-point files may go past full scale, and normalising can bring that back; but not without bound. */
    private static final float LOUDEST = 1000;

    private final SoundInput input;
    private final int rateHz;
    private final int channels;
    private final long expectedFrames;
    private final Progress progress;
    private final Resampler resampler;
    private long framesToSkip;
    private long frames;
    private int channel;
    private float sum;

    /** Refuses a file that is too long before any of it is decoded. Frames past those expected are dropped. */
    public MonoSink(SoundInput input, int rateHz, int channels, long expectedFrames, Progress progress)
            throws BadInputException {
        checkFormat(input, rateHz, channels);
        if (expectedFrames != UNKNOWN_LENGTH) {
            checkLength(input, (double) expectedFrames / rateHz);
        }
        this.input = input;
        this.rateHz = rateHz;
        this.channels = channels;
        this.expectedFrames = expectedFrames;
        this.progress = progress;
        this.resampler = new Resampler(rateHz);
    }

    public static void checkFormat(SoundInput input, int rateHz, int channels) throws BadInputException {
        if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
            throw input.refusal("has a sample rate of " + rateHz + " Hz. Export it again at a rate from "
                    + LOWEST_RATE_HZ + " to " + HIGHEST_RATE_HZ + " Hz.");
        }
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw input.damaged("it claims to have " + channels + " channels");
        }
    }

    public static void checkLength(SoundInput input, double seconds) throws BadInputException {
        if (isTooLong(seconds)) {
            throw tooLong(input, "it lasts " + Seconds.text(seconds) + ", and ");
        }
    }

    /** For a file whose length shows only on the way through it. */
    public static void checkLengthSoFar(SoundInput input, double seconds) throws BadInputException {
        if (isTooLong(seconds)) {
            throw tooLong(input, "");
        }
    }

    /** Drops this many frames from the start, such as an encoder's priming. They do not count as expected. */
    void skip(long priming) {
        framesToSkip = priming;
    }

    /** Takes the next sample; the channels of a frame come in turn. */
    public void add(float sample) throws IOException {
        sum += sample;
        if (++channel < channels) {
            return;
        }
        float mixed = sum / channels;
        channel = 0;
        sum = 0;
        if (framesToSkip > 0) {
            framesToSkip--;
            return;
        }
        if (frames < expectedFrames) {
            resampler.add(Float.isFinite(mixed) ? Math.max(-LOUDEST, Math.min(LOUDEST, mixed)) : 0);
        }
        if (++frames % FRAMES_BETWEEN_REPORTS == 0) {
            checkLengthSoFar(input, (double) Math.min(frames, expectedFrames) / rateHz);
            progress.checkCancelled();
            progress.update((double) frames / expectedFrames);
        }
    }

    /** Whether every frame that was expected has come. */
    boolean isFull() {
        return frames >= expectedFrames;
    }

    public Sound finish() throws BadInputException {
        Sound sound = resampler.finish();
        if (sound.samples().length == 0) {
            throw input.refusal("is empty: it holds no sound. Choose another file.");
        }
        return sound;
    }

    /** Whole seconds, so that the padding that a codec adds cannot push a file over. */
    private static boolean isTooLong(double seconds) {
        return Math.floor(seconds) > LONGEST_MINUTES * 60;
    }

    private static BadInputException tooLong(SoundInput input, String length) {
        return input.refusal("is too long: " + length + "the limit is " + LONGEST_MINUTES
                + " minutes, about all that a camera holds. Cut out the part that you want first.");
    }
}
