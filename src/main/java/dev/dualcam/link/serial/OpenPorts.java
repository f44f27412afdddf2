package dev.dualcam.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * On Ctrl-C, jSerialComm closes every port at once, which would look like a pulled cable and leave the camera sending.
 * This holds it back until the ports' owners have stopped their cameras and closed them.
 */
final class OpenPorts {
    /** For an owner that does not close its port when the program ends. */
    private static final long LONGEST_WAIT_SECONDS = 3;

    private static final Map<SerialPort, CompletableFuture<Boolean>> CLOSINGS = new ConcurrentHashMap<>();

    static {
        SerialPort.addShutdownHook(new Thread(OpenPorts::awaitClosing, "closing serial ports"));
    }

    private OpenPorts() {}

    static void add(SerialPort port) {
        CLOSINGS.put(port, new CompletableFuture<>());
    }

    static void close(SerialPort port) {
        port.closePort();
        CompletableFuture<Boolean> closing = CLOSINGS.remove(port);
        if (closing != null) {
            closing.complete(true);
        }
    }

    private static void awaitClosing() {
        for (CompletableFuture<Boolean> closing : CLOSINGS.values()) {
            closing.completeOnTimeout(false, LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }
}
