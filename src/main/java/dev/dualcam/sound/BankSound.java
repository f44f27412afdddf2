package dev.dualcam.sound;

import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;

/**
 * One event's sound: the whole source, and the edits made to it.
 *
 * @param name where it came from, for people
 * @param source at the camera's rate, but not yet rounded to 8 bits
 */
public record BankSound(String name, Sound source, SoundEdit edit) {
    public BankSound {
        if (source.rateHz() != Sound.CAMERA_RATE_HZ) {
            throw new IllegalArgumentException("a source at " + source.rateHz() + " Hz");
        }
    }

    public BankSound withEdit(SoundEdit next) {
        return new BankSound(name, source, next);
    }

    /** The samples, and so the bytes, that the camera has to hold. */
    public int length() {
        return edit.length(source);
    }

    public double seconds() {
        return (double) length() / Sound.CAMERA_RATE_HZ;
    }

    /** The unsigned 8-bit samples that are sent to the camera. */
    public byte[] cameraSamples() {
        return Dither.toEightBits(edit.apply(source));
    }

    /** Exactly those samples, to listen to. */
    public Sound audition() {
        return SampleEncoding.UNSIGNED.decode(cameraSamples());
    }
}
