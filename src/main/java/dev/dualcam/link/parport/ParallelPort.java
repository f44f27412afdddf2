package dev.dualcam.link.parport;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A parallel port that this program alone holds, used by one thread. Levels are those of {@link Lines}. */
public final class ParallelPort implements AutoCloseable {
    private static final int INVERTED_CONTROL = Lines.N_STROBE | Lines.N_AUTO_FEED | Lines.N_SELECT_IN;
    private static final int INVERTED_STATUS = Lines.BUSY;

    /** A peripheral mostly answers within microseconds; one that has not by now is waited for more politely. */
    private static final long SPIN_NANOS = 200_000;

    private final Ppdev ppdev;
    private final int capabilities;
    private boolean closed;

    private ParallelPort(Ppdev ppdev, int capabilities) {
        this.ppdev = ppdev;
        this.capabilities = capabilities;
    }

    /** Opens and claims a device such as /dev/parport0. */
    public static ParallelPort open(Path device) throws LinkException {
        return claim(DeviceFile.open(device));
    }

    /** Claims an open ppdev file, and closes it if that fails. */
    public static ParallelPort claim(DeviceFile file) throws LinkException {
        Ppdev ppdev = new Ppdev(file);
        try {
            // A shared claim would wait for ever, and beyond any cancel, for whoever holds the port.
            ppdev.call(Ppdev.EXCLUSIVE);
            ppdev.call(Ppdev.CLAIM);
            ppdev.putInt(Ppdev.NON_BLOCKING, 1);
            return new ParallelPort(ppdev, ppdev.getInt(Ppdev.CAPABILITIES));
        } catch (LinkException failure) {
            file.close();
            if (failure.reason() != LinkException.Reason.TIMEOUT) {
                throw failure;
            }
            // ppdev says ENXIO when it cannot grant the port.
            throw new LinkException(
                    LinkException.Reason.BUSY,
                    "The parallel port is in use. Close the program that has it, or unload the printer driver with"
                            + " \"sudo modprobe -r lp\".",
                    failure);
        }
    }

    /** Whether the data lines can be turned round. */
    public boolean isBidirectional() {
        return (capabilities & (Ppdev.CAN_TRISTATE | Ppdev.CAN_ECP)) != 0;
    }

    /** Lets the peripheral drive the data lines, or takes them back. */
    public void setDataInput(boolean input) throws LinkException {
        ppdev.putInt(Ppdev.DATA_DIRECTION, input ? 1 : 0);
    }

    public void writeData(int value) throws LinkException {
        ppdev.putByte(Ppdev.WRITE_DATA, value);
    }

    public int readData() throws LinkException {
        return ppdev.getByte(Ppdev.READ_DATA);
    }

    /** Sets the control lines in {@code lines} to their levels in {@code levels}, all at once. */
    public void setControl(int lines, int levels) throws LinkException {
        ppdev.putBytes(Ppdev.CHANGE_CONTROL, lines, (levels ^ INVERTED_CONTROL) & lines);
    }

    public int status() throws LinkException {
        return (ppdev.getByte(Ppdev.READ_STATUS) ^ INVERTED_STATUS) & Lines.ALL_STATUS;
    }

    /** Waits until the status lines in {@code lines} are at {@code levels}, and returns all five as they then are. */
    int awaitStatus(int lines, int levels, Duration timeout) throws LinkException {
        long start = System.nanoTime();
        while (true) {
            long waitedNanos = System.nanoTime() - start;
            int status = status();
            if ((status & lines) == levels) {
                return status;
            }
            if (waitedNanos > timeout.toNanos()) {
                throw silence();
            }
            if (waitedNanos > SPIN_NANOS) {
                LockSupport.parkNanos(SPIN_NANOS);
            }
        }
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            ppdev.call(Ppdev.RELEASE);
        } catch (LinkException alreadyGone) {
            // Closing the file releases the port in any case.
        }
        ppdev.file().close();
    }

    Ppdev ppdev() {
        return ppdev;
    }

    static LinkException silence() {
        return new LinkException(
                LinkException.Reason.TIMEOUT,
                "Nothing answers on the parallel port. Check the camera's cable and its power.");
    }
}
