package dev.dualcam.emulator.serial;

import dev.dualcam.common.Threads;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.serial.SerialLink;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Plays a device on a serial port. While its cable is pulled, the port is silent. */
public final class SerialServer implements AutoCloseable {
    private static final Duration QUIET = Duration.ofMillis(100);
    private static final Duration BETWEEN_CHUNKS = Duration.ofMillis(1);
    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(3);
    private static final int CHUNK_BYTES = 4096;

    private final SerialDevice device;
    private final SerialLink port;
    private final FaultInjector faults;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private @Nullable SerialLine line;
    private volatile boolean closed;

    private SerialServer(SerialDevice device, SerialLink port, FaultInjector faults) {
        this.device = device;
        this.port = port;
        this.faults = faults;
    }

    /** Takes over the port, and closes it in the end. */
    public static SerialServer start(SerialDevice device, SerialLink port, FaultInjector faults) {
        SerialServer server = new SerialServer(device, port, faults);
        Threads.start("serial-server", server::serve);
        return server;
    }

    /** Completes when the server is closed, and fails if the port does. */
    public CompletableFuture<Void> ended() {
        return ended.copy();
    }

    @Override
    public void close() {
        closed = true;
        // jSerialComm's write never returns while a pseudo-terminal is full, as it is when the host stops reading.
        ended.exceptionally(failure -> null)
                .completeOnTimeout(null, CLOSING_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private void serve() {
        byte[] buffer = new byte[CHUNK_BYTES];
        try (port) {
            while (!closed) {
                boolean sending = device.cable().isPluggedIn() && device.bytesToSend() > 0;
                int received = port.read(buffer, 0, buffer.length, sending ? BETWEEN_CHUNKS : QUIET);
                if (received == 0 && !sending) {
                    device.lineWentQuiet();
                }
                int count = exchange(buffer, received);
                if (count > 0) {
                    write(Arrays.copyOf(buffer, count));
                }
            }
        } catch (LinkException | RuntimeException failure) {
            ended.completeExceptionally(failure);
        }
        ended.complete(null);
    }

    /** Hands the device what was received, and returns how many bytes of its own it left in the buffer. */
    private int exchange(byte[] buffer, int received) {
        try {
            if (line == null || !line.isConnected()) {
                line = new SerialLine(device, Waiting.REAL_TIME, faults);
            }
            if (received > 0) {
                line.send(Arrays.copyOf(buffer, received));
            }
            return line.poll(buffer, 0, buffer.length);
        } catch (LinkException cablePulled) {
            return 0;
        }
    }

    private void write(byte[] bytes) throws LinkException {
        try {
            port.write(bytes);
        } catch (LinkException failure) {
            // RS-232 here has no flow control: bytes that nobody reads are lost, and the camera carries on.
            if (!failure.isTransient()) {
                throw failure;
            }
        }
    }
}
