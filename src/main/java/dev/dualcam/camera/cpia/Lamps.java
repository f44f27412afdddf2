package dev.dualcam.camera.cpia;

import java.io.IOException;

/** The QX3's two lamps, each lit by a low bit of the controller's port 2. */
final class Lamps {
    private static final int PORT = 2;
    private static final int BOTH_OFF = 0xEA;
    private static final int UPPER = 0x08;
    private static final int LOWER = 0x02;

    /** Its meaning is unknown, but the lamps stay dark unless it comes first each time. */
    private static final int[] UNLOCK = {0x90, 0x8F, 0x50};

    private Lamps() {}

    static void set(CommandChannel commands, boolean upper, boolean lower) throws IOException {
        commands.send(Command.WRITE_COMPRESSOR_REGISTER, UNLOCK);
        commands.send(Command.WRITE_PORT, PORT, 0, BOTH_OFF & ~(upper ? UPPER : 0) & ~(lower ? LOWER : 0));
    }
}
