package dev.dualcam.service.audio;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The computer has no loudspeaker or microphone that can be opened. Everything but listening or recording works. */
public final class NoSoundDeviceException extends IOException {
    private static final long serialVersionUID = 1L;

    public NoSoundDeviceException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
