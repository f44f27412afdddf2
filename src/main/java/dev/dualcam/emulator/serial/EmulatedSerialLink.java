package dev.dualcam.emulator.serial;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.serial.SerialLink;
import java.time.Duration;

/** A link to an emulated device in the same process. A pulled cable fails as a USB serial adapter's does. */
public final class EmulatedSerialLink implements SerialLink {
    private final SerialDevice device;
    private final SerialLine line;
    private final Waiting waiting;
    private volatile boolean closed;

    public EmulatedSerialLink(SerialDevice device, Waiting waiting, FaultInjector faults) throws LinkException {
        this.device = device;
        this.waiting = waiting;
        line = new SerialLine(device, waiting, faults);
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        checkOpen();
        line.send(bytes);
    }

    @Override
    public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        long startNanos = System.nanoTime();
        while (length > 0) {
            checkOpen();
            int count = line.poll(into, offset, length);
            if (count > 0) {
                return count;
            }
            if (waiting == Waiting.NONE
                    ? device.bytesToSend() == 0
                    : System.nanoTime() - startNanos >= timeout.toNanos()) {
                device.lineWentQuiet();
                break;
            }
            if (waiting == Waiting.REAL_TIME) {
                Waiting.pause(Waiting.POLL_NANOS);
            }
        }
        return 0;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void checkOpen() throws LinkException {
        if (closed) {
            throw LinkException.unplugged();
        }
    }
}
