package dev.dualcam.library.memo;

import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.sound.EncodingDetector;

/** Turns a memo's raw bytes into a sound, or into a WAV file at 11,025 Hz. */
public final class MemoRenderer {
    private MemoRenderer() {}

    /** The encoding that the user chose, or else the one that the data suggests. */
    public static SampleEncoding encoding(byte[] raw, MemoSettings settings) {
        return settings.encoding().orElseGet(() -> EncodingDetector.detect(raw));
    }

    /** Trims first, so that a knock which is cut away does not set the level of the rest. */
    public static Sound sound(byte[] raw, MemoSettings settings) {
        return settings.cleanUp()
                .apply(encoding(raw, settings).decode(settings.trim().apply(raw)));
    }

    /** The camera's own 8-bit samples, one for one; after a clean-up, 16 bits, so that nothing is rounded twice. */
    public static byte[] wav(byte[] raw, MemoSettings settings) {
        return settings.cleanUp().equals(CleanUp.NONE)
                ? WavWriter.cameraReady(
                        encoding(raw, settings).recode(settings.trim().apply(raw), SampleEncoding.UNSIGNED))
                : WavWriter.sixteenBit(sound(raw, settings));
    }
}
