package dev.dualcam.emulator.parport;

import static dev.dualcam.link.parport.Lines.BUSY;
import static dev.dualcam.link.parport.Lines.LOW;
import static dev.dualcam.link.parport.Lines.N_ACK;
import static dev.dualcam.link.parport.Lines.N_AUTO_FEED;
import static dev.dualcam.link.parport.Lines.N_FAULT;
import static dev.dualcam.link.parport.Lines.N_INIT;
import static dev.dualcam.link.parport.Lines.N_SELECT_IN;
import static dev.dualcam.link.parport.Lines.N_STROBE;
import static dev.dualcam.link.parport.Lines.PAPER_END;
import static dev.dualcam.link.parport.Lines.SELECT;

import dev.dualcam.link.parport.Lines;

/** The host's half of the IEEE 1284 handshakes, which on a real machine the kernel performs. */
final class HostHandshakes {
    static final int NIBBLE = 0;
    static final int DEVICE_ID = 0x04;
    static final int ECP = 0x10;
    static final int COMPATIBILITY = 0x100;

    private static final int EXTENSIBILITY_LINK = 0x4000;
    private static final int LINK_REQUEST = 0x80;
    private static final int SECOND_REQUEST_BITS = 0x7F;

    /** How a negotiation ends. */
    enum Outcome {
        ACCEPTED,
        REFUSED,
        UNANSWERED
    }

    private final PortHardware port;
    private int mode = COMPATIBILITY;
    private boolean reversed;

    HostHandshakes(PortHardware port) {
        this.port = port;
    }

    int mode() {
        return mode;
    }

    /** Changes what the host believes, and no line. */
    void assume(int assumed) {
        mode = assumed;
        reversed = false;
    }

    Outcome negotiate(int wanted) {
        if (wanted == mode) {
            return Outcome.ACCEPTED;
        }
        if (mode != COMPATIBILITY) {
            terminate();
        }
        if (wanted == COMPATIBILITY) {
            return Outcome.ACCEPTED;
        }
        boolean linked = (wanted & EXTENSIBILITY_LINK) != 0;
        if (!request(linked ? LINK_REQUEST : wanted)) {
            port.set(N_SELECT_IN | N_AUTO_FEED, N_AUTO_FEED);
            return Outcome.UNANSWERED;
        }
        // Select high accepts any mode but nibble, which every peripheral has.
        if ((wanted != NIBBLE && !selected()) || (linked && !requestExtension(wanted & SECOND_REQUEST_BITS))) {
            terminate();
            return Outcome.REFUSED;
        }
        mode = wanted;
        if (wanted == ECP) {
            port.lower(N_AUTO_FEED);
            port.sees(PAPER_END, PAPER_END);
        }
        return Outcome.ACCEPTED;
    }

    int writeEcp(byte[] bytes, int length) {
        turnForward();
        port.raise(N_AUTO_FEED);
        for (int count = 0; count < length; count++) {
            port.writeData(Byte.toUnsignedInt(bytes[count]));
            port.lower(N_STROBE);
            boolean taken = port.sees(BUSY, BUSY);
            port.raise(N_STROBE);
            if (!taken || !port.sees(BUSY, LOW)) {
                return count;
            }
        }
        return length;
    }

    int readEcp(byte[] into, int length) {
        if (!reversed) {
            reversed = true;
            port.lower(N_AUTO_FEED);
            port.listen(true);
            port.lower(N_INIT);
        }
        int count = 0;
        while (count < length && port.sees(PAPER_END | N_ACK, LOW)) {
            into[count++] = (byte) port.readData();
            port.raise(N_AUTO_FEED);
            port.sees(N_ACK, N_ACK);
            port.lower(N_AUTO_FEED);
        }
        return count;
    }

    /** Stops at the first byte that nFault does not announce. */
    int readNibbles(byte[] into, int length) {
        int count = 0;
        while (count < length && (port.status() & N_FAULT) == LOW) {
            int low = readNibble();
            int high = readNibble();
            if (low < 0 || high < 0) {
                break;
            }
            into[count++] = (byte) (high << 4 | low);
        }
        return count;
    }

    private int readNibble() {
        port.lower(N_AUTO_FEED);
        int nibble = port.sees(N_ACK, LOW) ? Lines.nibble(port.status()) : -1;
        port.raise(N_AUTO_FEED);
        return port.sees(N_ACK, N_ACK) ? nibble : -1;
    }

    private boolean request(int value) {
        port.set(N_STROBE | N_AUTO_FEED | N_SELECT_IN, N_STROBE | N_AUTO_FEED);
        port.listen(false);
        port.writeData(value);
        port.set(N_SELECT_IN | N_AUTO_FEED, N_SELECT_IN);
        if (!port.sees(N_FAULT | SELECT | PAPER_END | N_ACK, N_FAULT | SELECT | PAPER_END)) {
            return false;
        }
        port.lower(N_STROBE);
        port.raise(N_STROBE | N_AUTO_FEED);
        return port.sees(N_ACK, N_ACK);
    }

    private boolean requestExtension(int value) {
        port.writeData(value);
        port.lower(N_STROBE);
        boolean noticed = port.sees(N_ACK, LOW);
        port.raise(N_STROBE);
        return noticed && port.sees(N_ACK, N_ACK) && selected();
    }

    private boolean selected() {
        return (port.status() & SELECT) != 0;
    }

    private void turnForward() {
        if (reversed) {
            reversed = false;
            port.set(N_INIT | N_AUTO_FEED, N_INIT);
            port.sees(PAPER_END, PAPER_END);
            port.listen(false);
        }
    }

    private void terminate() {
        turnForward();
        port.set(N_SELECT_IN | N_AUTO_FEED, N_AUTO_FEED);
        port.sees(N_ACK, LOW);
        port.lower(N_AUTO_FEED);
        port.sees(N_ACK, N_ACK);
        port.raise(N_AUTO_FEED);
        mode = COMPATIBILITY;
    }
}
