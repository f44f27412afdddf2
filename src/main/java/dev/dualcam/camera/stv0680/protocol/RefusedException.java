package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;

/** The camera turned a command down, and said why. */
public final class RefusedException extends CameraException {
    private static final long serialVersionUID = 1L;

    private final transient LastError error;

    RefusedException(LastError error) {
        super(error.message());
        this.error = error;
    }

    public LastError error() {
        return error;
    }

    /** Whether the reason is one that a busy camera gives. */
    boolean meansBusy() {
        return error.is(ErrorCode.BUSY) || error.is(ErrorCode.TIMEOUT) || error.is(ErrorCode.NOT_ALLOWED);
    }

    /** Whether the camera may accept the same command a little later. */
    public boolean passes() {
        return ErrorCode.withCode(error.code()).filter(ErrorCode::passes).isPresent();
    }
}
