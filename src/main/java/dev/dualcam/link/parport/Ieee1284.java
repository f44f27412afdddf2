package dev.dualcam.link.parport;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * IEEE 1284 transfers on a port. The kernel negotiates and moves ECP and standard nibble data; each transfer runs from
 * {@link #negotiate} to {@link Transfer#close}.
 */
public final class Ieee1284 {
    /** A mode to negotiate, by Linux's number for it. */
    public record Mode(int number) {
        public static final Mode NIBBLE = new Mode(0);
        public static final Mode DEVICE_ID = new Mode(0x04);
        public static final Mode ECP = new Mode(0x10);

        private static final Mode COMPATIBILITY = new Mode(0x100);
        private static final int EXTENSIBILITY_LINK = 0x4000;

        /** A maker's own mode, asked for by a second request byte. */
        public static Mode extension(int secondRequest) {
            return new Mode(EXTENSIBILITY_LINK | secondRequest);
        }
    }

    /** The standard gives a peripheral 35 ms to answer; a CPiA may take 40. */
    private static final Duration RESPONSE_TIME = Duration.ofMillis(100);

    private static final Duration RESET_PULSE = Duration.ofNanos(50_000);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(10);
    private static final int NEGOTIATION_TRIES = 4;
    private static final int LONGEST_READ = 1024;
    private static final int ID_LENGTH_BYTES = 2;

    private final ParallelPort port;
    private final Ppdev ppdev;
    private final byte[] chunk = new byte[LONGEST_READ];

    public Ieee1284(ParallelPort port) {
        this.port = port;
        this.ppdev = port.ppdev();
    }

    /** Puts the lines at rest in compatibility mode, and pulses nInit. */
    public void reset() throws IOException {
        ppdev.putInt(Ppdev.SET_MODE, Mode.COMPATIBILITY.number());
        port.setDataInput(false);
        port.setControl(Lines.ALL_CONTROL, Lines.N_STROBE | Lines.N_AUTO_FEED);
        Threads.pause(RESET_PULSE);
        port.setControl(Lines.N_INIT, Lines.N_INIT);
    }

    /** Negotiates a mode, trying again a few times, as a busy peripheral may not answer. */
    public Transfer negotiate(Mode mode) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                ppdev.putInt(Ppdev.NEGOTIATE, mode.number());
                return new Transfer();
            } catch (LinkException failure) {
                if (!failure.isTransient()) {
                    throw failure;
                }
                if (tries == NEGOTIATION_TRIES) {
                    LinkException silence = ParallelPort.silence();
                    silence.addSuppressed(failure);
                    throw silence;
                }
                Threads.pause(RETRY_PAUSE);
            }
        }
    }

    public DeviceId deviceId() throws IOException {
        try (Transfer transfer = negotiate(Mode.DEVICE_ID)) {
            // Devices disagree on what the leading length counts, so the text is read to its end instead.
            byte[] reply = new byte[LONGEST_READ];
            int textBytes = Math.max(0, transfer.read(reply, 0, reply.length) - ID_LENGTH_BYTES);
            return DeviceId.parse(new String(reply, ID_LENGTH_BYTES, textBytes, StandardCharsets.US_ASCII));
        }
    }

    /** The time between a negotiation and its termination. */
    public final class Transfer implements AutoCloseable {
        private Transfer() {}

        /** Tells the kernel that the extension just negotiated moves its bytes as ECP does. */
        public void treatAsEcp() throws LinkException {
            ppdev.putInt(Ppdev.SET_MODE, Mode.ECP.number());
        }

        public void write(byte[] bytes) throws LinkException {
            if (ppdev.file().write(bytes, bytes.length) != bytes.length) {
                throw ParallelPort.silence();
            }
        }

        /** Reads at least one byte, and at most 1024, and returns how many. */
        public int read(byte[] into, int offset, int length) throws LinkException {
            long start = System.nanoTime();
            boolean late;
            do {
                late = System.nanoTime() - start > RESPONSE_TIME.toNanos();
                int count = readReady(Math.min(length, LONGEST_READ));
                if (count > 0) {
                    System.arraycopy(chunk, 0, into, offset, count);
                    return count;
                }
            } while (!late);
            throw ParallelPort.silence();
        }

        /** Reads a byte by two nibble handshakes, without waiting for "data available" as the kernel would. */
        public int readNibblePair() throws LinkException {
            int low = clockNibble(Lines.LOW);
            clockNibble(Lines.N_AUTO_FEED);
            int high = clockNibble(Lines.LOW);
            clockNibble(Lines.N_AUTO_FEED);
            return high << 4 | low;
        }

        /** Reads a byte by one handshake that carries a nibble on each of its edges. */
        public int readOnBothEdges() throws LinkException {
            int low = clockNibble(Lines.LOW);
            return clockNibble(Lines.N_AUTO_FEED) << 4 | low;
        }

        /** Terminates. The kernel skips a negotiation to the mode that it is in, so this cannot be left out. */
        @Override
        public void close() throws LinkException {
            ppdev.putInt(Ppdev.NEGOTIATE, Mode.COMPATIBILITY.number());
        }

        /** The file does not block, so a peripheral that is merely slow makes the kernel say "try again". */
        private int readReady(int length) throws LinkException {
            try {
                return ppdev.file().read(chunk, length);
            } catch (LinkException failure) {
                if (failure.reason() != LinkException.Reason.TIMEOUT) {
                    throw failure;
                }
                return 0;
            }
        }

        private int clockNibble(int level) throws LinkException {
            port.setControl(Lines.N_AUTO_FEED, level);
            return Lines.nibble(
                    port.awaitStatus(Lines.N_ACK, level == Lines.LOW ? Lines.LOW : Lines.N_ACK, RESPONSE_TIME));
        }
    }
}
