package dev.dualcam.camera.stv0680.protocol;

import java.nio.ByteBuffer;

/** The reply to "get user info", which a camera gives in any mode. While it starts, both counts read zero. */
public record UserInfo(int buttons, Mode mode, int index, int maxImages, int formatCode) {
    /** What the camera is doing. */
    public enum Mode {
        STARTING,
        VIDEO,
        BUSY,
        IDLE,
        UNKNOWN
    }

    public static UserInfo parse(byte[] reply) {
        ByteBuffer in = ByteBuffer.wrap(reply);
        Mode mode =
                switch (reply[1]) {
                    case 1 -> Mode.STARTING;
                    case 2 -> Mode.VIDEO;
                    case 4 -> Mode.BUSY;
                    case 8 -> Mode.IDLE;
                    default -> Mode.UNKNOWN;
                };
        return new UserInfo(reply[0] & 0xFF, mode, in.getChar(2), in.getChar(4), reply[6] & 0xFF);
    }
}
