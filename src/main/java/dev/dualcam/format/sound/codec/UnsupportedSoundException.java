package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;

/** A file that may well be valid, but that Dualcam cannot decode by itself. Another program may. */
public final class UnsupportedSoundException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String finding;

    UnsupportedSoundException(String finding) {
        super(finding + " Convert it to WAV, or install FFmpeg, which Dualcam then uses.");
        this.finding = finding;
    }

    /** The sentence that names the file and its kind, without the remedy. */
    public String finding() {
        return finding;
    }
}
