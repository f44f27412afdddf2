package dev.dualcam.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.dualcam.link.LinkException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The handshake lines of a real serial port. No byte is ever sent on it. */
public final class HandshakeLines implements ModemLines {
    /** A USB adapter reports CTS only when its latency timer runs out, which by default takes 16 ms. */
    private static final Duration REPORTING_DELAY = Duration.ofMillis(20);

    private final SerialPort port;
    private final String device;

    private HandshakeLines(SerialPort port, String device) {
        this.port = port;
        this.device = device;
    }

    public static ModemLines open(String device) throws LinkException {
        return new HandshakeLines(SerialPorts.openPort(device), device);
    }

    @Override
    public void setRts(boolean high) throws LinkException {
        check(high ? port.clearRTS() : port.setRTS());
    }

    @Override
    public void setDtr(boolean high) throws LinkException {
        check(high ? port.clearDTR() : port.setDTR());
    }

    @Override
    public boolean isCtsHigh() {
        long due = System.nanoTime() + REPORTING_DELAY.toNanos();
        for (long left = REPORTING_DELAY.toNanos(); left > 0; left = due - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
        return !port.getCTS();
    }

    @Override
    public void close() {
        OpenPorts.close(port);
    }

    private void check(boolean done) throws LinkException {
        if (!done) {
            throw port.bytesAvailable() < 0
                    ? LinkException.unplugged()
                    : new LinkException(
                            LinkException.Reason.NO_DRIVER,
                            device + " cannot drive RTS and DTR. Use a serial adapter that has those lines.");
        }
    }
}
