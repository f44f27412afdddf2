package dev.dualcam.camera;

/** The camera's contents changed under a job, since its buttons still work while it is plugged in. */
public final class CameraChangedException extends CameraException {
    private static final long serialVersionUID = 1L;

    public CameraChangedException() {
        super("The camera's contents changed just now, so nothing was erased. Leave its buttons alone and try again.");
    }
}
