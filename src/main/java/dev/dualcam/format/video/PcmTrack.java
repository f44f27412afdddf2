package dev.dualcam.format.video;

import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import java.util.Arrays;

/** A soundtrack as 16-bit samples, handed out in step with the frames. */
final class PcmTrack {
    static final int BYTES_PER_SAMPLE = Short.BYTES;

    private final Sound sound;
    private int taken;

    PcmTrack(Sound sound) {
        this.sound = sound;
    }

    int rateHz() {
        return sound.rateHz();
    }

    /** The samples not yet taken that come before this time, with silence once the sound has ended. */
    byte[] takeUntil(long nanos) {
        int from = taken;
        taken = Math.max(from, Math.toIntExact(Math.round(nanos / Cadence.NANOS_PER_SECOND * sound.rateHz())));
        int length = sound.samples().length;
        byte[] audible = Pcm16.encode(sound.samples(), Math.min(from, length), Math.min(taken, length), 1);
        return Arrays.copyOf(audible, (taken - from) * BYTES_PER_SAMPLE);
    }
}
