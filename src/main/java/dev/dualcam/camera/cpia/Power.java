package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;

/** Moves the camera between low power, where it only takes commands, and high power, where its sensor runs. */
final class Power {
    private static final Duration WAKING_TIME = Duration.ofMillis(40);
    private static final int WAKING_CHECKS = 5;

    /** Firmware 1.02 raises these fatal-error bits on the parallel port when nothing is wrong. */
    private static final int STRAY_ERRORS = 0x11;

    private final CommandChannel commands;
    private final Ticker ticker;

    Power(CommandChannel commands, Ticker ticker) {
        this.commands = commands;
        this.ticker = ticker;
    }

    /** Works from any state, that of a camera left running through a warm boot included. */
    void lower() throws IOException {
        commands.send(Command.LOW_POWER);
        Status status = Status.read(commands);
        if (status.system() == Status.WARM_BOOT) {
            wake();
            commands.send(Command.DISCARD_FRAME);
            commands.send(Command.LOW_POWER);
            status = Status.read(commands);
        }
        if (status.system() != Status.LOW_POWER) {
            throw stuck("did not go to rest (state " + status.system() + ")");
        }
    }

    void raise(FirmwareVersion firmware) throws IOException {
        // Firmware 1.02 does not wake properly with an old stream state.
        commands.send(Command.ALTER_STATUS, Status.STREAM_OFFSET, 0, 0);
        int error = wake().fatalError();
        if (firmware.isEarly() && (error & STRAY_ERRORS) != 0) {
            commands.send(Command.ALTER_STATUS, Status.FATAL_ERROR_OFFSET, ~STRAY_ERRORS & 0xFF, 0);
            error &= ~STRAY_ERRORS;
        }
        if (error != 0) {
            throw stuck("reports a fatal error (0x" + HexFormat.of().toHexDigits((byte) error) + ")");
        }
        commands.ask(Command.READ_PROCESSOR_VERSION);
    }

    private Status wake() throws IOException {
        commands.send(Command.HIGH_POWER);
        for (int check = 0; check < WAKING_CHECKS; check++) {
            ticker.pause(WAKING_TIME);
            Status status = Status.read(commands);
            if (status.system() == Status.HIGH_POWER) {
                return status;
            }
        }
        throw stuck("did not power up");
    }

    private static CameraException stuck(String what) {
        return new CameraException("The camera " + what + ". Unplug it, plug it into a powered port and try again.");
    }
}
