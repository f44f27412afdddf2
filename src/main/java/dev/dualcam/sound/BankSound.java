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

    /** Whether the edits take the sound so far past full scale that the clipping could be heard. */
    public boolean clips() {
        return Levels.peak(edit.apply(source)) > Levels.ratio(1);
    }

    /** Exactly what the camera would play. */
    public Sound audition() {
        return SampleEncoding.UNSIGNED.decode(cameraSamples());
    }
}
