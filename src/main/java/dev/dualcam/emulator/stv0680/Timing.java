package dev.dualcam.emulator.stv0680;

import java.util.function.LongSupplier;

/** The camera's sense of time. Unpaced, a delay lasts for a number of commands instead. */
final class Timing {
    /** How far the scene moves between two stills of an unpaced camera. */
    private static final double SECONDS_PER_STILL = 0.37;

    private final boolean paced;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private long commands;
    private long stills;

    Timing(boolean paced, LongSupplier nanoClock) {
        this.paced = paced;
        this.nanoClock = nanoClock;
        startNanos = nanoClock.getAsLong();
    }

    /** For the quirks that are about time, and so need the clock even when unpaced. */
    double clockSeconds() {
        return (nanoClock.getAsLong() - startNanos) / 1e9;
    }

    double seconds() {
        return paced ? clockSeconds() : stills * SECONDS_PER_STILL;
    }

    /** The moment of a new still. */
    double nextStillSeconds() {
        stills++;
        return seconds();
    }

    void countCommand() {
        commands++;
    }

    Delay delay(double seconds, int unpacedCommands) {
        return new Delay(seconds, unpacedCommands);
    }

    /** A span of time that does not run until it is started. */
    final class Delay {
        private final double lengthSeconds;
        private final int lengthCommands;
        private double endSeconds = -1;
        private long lastCommand = -1;

        private Delay(double lengthSeconds, int lengthCommands) {
            this.lengthSeconds = lengthSeconds;
            this.lengthCommands = lengthCommands;
        }

        void start() {
            endSeconds = seconds() + lengthSeconds;
            lastCommand = commands + lengthCommands;
        }

        void stop() {
            endSeconds = -1;
            lastCommand = -1;
        }

        boolean lasts() {
            return paced ? seconds() < endSeconds : commands <= lastCommand;
        }
    }
}
