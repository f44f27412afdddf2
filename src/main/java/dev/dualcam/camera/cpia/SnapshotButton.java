package dev.dualcam.camera.cpia;

import java.io.IOException;

/**
 * The button, behind a latch that powers up pressed and holds until it is reset. A press counts only after the latch
 * has been seen clear, so neither power-up, nor a held button, nor a camera without one takes a picture.
 */
final class SnapshotButton {
    private static final int BUTTON_PORT = 1;
    private static final int NOT_PRESSED = 0x02;
    private static final int RESET_PORT = 3;
    private static final int RESET_LOW = 0xDF;
    private static final int RESET_HIGH = 0xFF;

    private final CommandChannel commands;
    private boolean armed;
    private boolean pressed;

    SnapshotButton(CommandChannel commands) {
        this.commands = commands;
    }

    /** Clears whatever the latch held from before. */
    void arm() throws IOException {
        armed = false;
        commands.send(Command.WRITE_PORT, RESET_PORT, RESET_LOW, RESET_LOW);
        commands.send(Command.WRITE_PORT, RESET_PORT, RESET_HIGH, RESET_HIGH);
        armed = !isLatched();
    }

    void poll() throws IOException {
        if (isLatched()) {
            pressed |= armed;
            arm();
        } else {
            armed = true;
        }
    }

    boolean takePress() {
        boolean was = pressed;
        pressed = false;
        return was;
    }

    private boolean isLatched() throws IOException {
        return (commands.ask(Command.READ_PORTS)[BUTTON_PORT] & NOT_PRESSED) == 0;
    }
}
