package dev.dualcam.camera.stv0680.protocol;

import java.util.Optional;

/** The reply to "get last error". The detail is usually the command that it is about. */
public record LastError(int code, int detail) {
    public static LastError parse(byte[] reply) {
        return new LastError(reply[0] & 0xFF, reply[1] & 0xFF);
    }

    public boolean is(ErrorCode error) {
        return ErrorCode.withCode(code).equals(Optional.of(error));
    }

    public String message() {
        String advice = ErrorCode.withCode(code)
                .map(ErrorCode::advice)
                .orElse("The camera reports an error that its manual does not list. Plug it in again.");
        return advice + " (Camera error " + code + ".)";
    }
}
