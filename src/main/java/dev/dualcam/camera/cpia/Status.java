package dev.dualcam.camera.cpia;

import java.io.IOException;

/** The part of the camera's status that the driver acts on. */
record Status(int system, int stream, int fatalError) {
    static final int STREAM_OFFSET = 2;
    static final int FATAL_ERROR_OFFSET = 3;

    static final int LOW_POWER = 2;
    static final int HIGH_POWER = 3;
    static final int WARM_BOOT = 4;

    private static final int STREAM_READY = 1;
    private static final int STREAM_PAUSED = 3;

    static Status read(CommandChannel commands) throws IOException {
        int[] reply = commands.ask(Command.READ_STATUS);
        return new Status(reply[0], reply[STREAM_OFFSET], reply[FATAL_ERROR_OFFSET]);
    }

    boolean hasFrameReady() {
        return stream == STREAM_READY;
    }

    boolean hasUploadPaused() {
        return stream == STREAM_PAUSED;
    }
}
