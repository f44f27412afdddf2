package dev.dualcam.camera;

import java.io.IOException;

/** The camera cannot do what was asked. The message says what to do about it. */
public class CameraException extends IOException {
    private static final long serialVersionUID = 1L;

    public CameraException(String message) {
        super(message);
    }

    public CameraException(String message, Throwable cause) {
        super(message, cause);
    }
}
