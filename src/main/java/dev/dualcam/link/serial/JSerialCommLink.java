package dev.dualcam.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.dualcam.link.LinkException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A real port. It polls, because jSerialComm's own time-outs come in tenths of a second and reconfigure the port. */
final class JSerialCommLink implements SerialLink {
    private static final long POLL_NANOS = 500_000;
    private static final Duration WRITE_LIMIT = Duration.ofSeconds(5);

    /** Closing throws away what has not left yet, and the last thing written may be what stops the camera. */
    private static final Duration LINGER = Duration.ofMillis(30);

    private final SerialPort port;
    private long lastWriteNanos = System.nanoTime();

    JSerialCommLink(SerialPort port) {
        this.port = port;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        long deadline = System.nanoTime() + WRITE_LIMIT.toNanos();
        for (int done = 0; done < bytes.length; ) {
            int count = port.writeBytes(bytes, bytes.length - done, done);
            if (count > 0) {
                done += count;
                lastWriteNanos = System.nanoTime();
                deadline = lastWriteNanos + WRITE_LIMIT.toNanos();
            } else if (port.bytesAvailable() < 0) {
                throw LinkException.unplugged();
            } else if (System.nanoTime() > deadline) {
                throw LinkException.timeout();
            } else {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    @Override
    public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (true) {
            boolean late = System.nanoTime() > deadline;
            int waiting = port.bytesAvailable();
            int count = waiting > 0 ? port.readBytes(into, Math.min(waiting, length), offset) : waiting;
            if (count < 0) {
                throw LinkException.unplugged();
            }
            if (count > 0 || late) {
                return count;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    public void close() {
        while (System.nanoTime() - lastWriteNanos < LINGER.toNanos()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        OpenPorts.close(port);
    }
}
