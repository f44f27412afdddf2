package dev.dualcam.camera.stv0680.protocol;

/** The camera's exposure modes. Their codes are a guess: the manual gives 0 to 3, and lists them in this order. */
public enum ExposureMode {
    AUTOMATIC(0),
    MANUAL(1),
    FIXED_GAIN(2),
    LIMITED_GAIN(3);

    private final int code;

    ExposureMode(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
