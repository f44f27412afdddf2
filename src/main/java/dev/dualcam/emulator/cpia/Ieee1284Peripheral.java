package dev.dualcam.emulator.cpia;

import static dev.dualcam.link.parport.Lines.BUSY;
import static dev.dualcam.link.parport.Lines.N_ACK;
import static dev.dualcam.link.parport.Lines.N_AUTO_FEED;
import static dev.dualcam.link.parport.Lines.N_FAULT;
import static dev.dualcam.link.parport.Lines.N_INIT;
import static dev.dualcam.link.parport.Lines.N_SELECT_IN;
import static dev.dualcam.link.parport.Lines.N_STROBE;
import static dev.dualcam.link.parport.Lines.PAPER_END;
import static dev.dualcam.link.parport.Lines.SELECT;

import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.link.parport.Lines;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** The camera's half of the IEEE 1284 handshakes, edge by edge, with its two departures from the standard. */
final class Ieee1284Peripheral implements Peripheral {
    private static final int NIBBLE_REQUEST = 0x00;
    private static final int DEVICE_ID_REQUEST = 0x04;
    private static final int ECP_REQUEST = 0x10;
    private static final int LINK_REQUEST = 0x80;
    private static final int ECP_STREAM_REQUEST = 0x0B;
    private static final int NIBBLE_STREAM_REQUEST = 0x09;
    private static final int NO_REQUEST = -1;
    private static final int AT_REST = N_FAULT | SELECT | N_ACK;

    private enum Phase {
        COMPATIBILITY,
        FIRST_REQUEST,
        SECOND_REQUEST,
        REFUSED,
        ECP_SETUP,
        ECP_FORWARD,
        ECP_REVERSE,
        DEVICE_ID,
        /** Unlike the standard's, it announces only the first byte. */
        NIBBLE_REPLY,
        /** A nibble on each edge of nAutoFd. */
        NIBBLE_STREAM,
        TERMINATING
    }

    private final ParallelInterface camera;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private Phase phase = Phase.COMPATIBILITY;
    private int control = Lines.ALL_CONTROL;
    private int status = AT_REST;
    private int dataOut = FLOATING;
    private int request = NO_REQUEST;
    private ByteBuffer toSend = ByteBuffer.allocate(0);
    private boolean highNibbleNext;
    private int nibbleSource;

    Ieee1284Peripheral(ParallelInterface camera) {
        this.camera = camera;
    }

    @Override
    public void hostDrives(int lines, int data) {
        int fell = control & ~lines;
        int rose = ~control & lines;
        control = lines;
        if (!isHigh(N_SELECT_IN) && phase != Phase.COMPATIBILITY && phase != Phase.TERMINATING) {
            beginTermination();
            return;
        }
        switch (phase) {
            case COMPATIBILITY -> awaitNegotiation();
            case FIRST_REQUEST -> takeFirstRequest(fell, data);
            case SECOND_REQUEST -> takeSecondRequest(fell, rose, data);
            case ECP_SETUP -> setUpEcp();
            case ECP_FORWARD -> receiveEcp(fell, rose, data);
            case ECP_REVERSE -> sendEcp(fell, rose);
            case DEVICE_ID, NIBBLE_REPLY, NIBBLE_STREAM -> sendNibbles(fell, rose);
            case TERMINATING -> endTermination(fell);
            case REFUSED -> {}
        }
    }

    @Override
    public int status() {
        return camera.isConnected() ? status : Lines.ALL_STATUS;
    }

    @Override
    public int data() {
        return phase == Phase.ECP_REVERSE ? dataOut : FLOATING;
    }

    private void awaitNegotiation() {
        if (isHigh(N_SELECT_IN) && !isHigh(N_AUTO_FEED)) {
            request = NO_REQUEST;
            enter(Phase.FIRST_REQUEST, N_FAULT | SELECT | PAPER_END);
        }
    }

    private void takeFirstRequest(int fell, int data) {
        if ((fell & N_STROBE) != 0) {
            request = data;
        }
        if (request == NO_REQUEST || !isHigh(N_STROBE | N_AUTO_FEED)) {
            return;
        }
        switch (request) {
            case NIBBLE_REQUEST -> offer(camera.takeReply(), Phase.NIBBLE_REPLY, N_ACK);
            case DEVICE_ID_REQUEST -> offer(camera.deviceId(), Phase.DEVICE_ID, N_ACK | SELECT);
            case ECP_REQUEST -> offer(camera.takeReply(), Phase.ECP_SETUP, AT_REST);
            case LINK_REQUEST -> enter(Phase.SECOND_REQUEST, AT_REST);
            default -> enter(Phase.REFUSED, N_ACK | N_FAULT);
        }
    }

    private void takeSecondRequest(int fell, int rose, int data) {
        if ((fell & N_STROBE) != 0) {
            request = data;
            status &= ~N_ACK;
        } else if ((rose & N_STROBE) != 0) {
            switch (request) {
                case ECP_STREAM_REQUEST -> offer(camera.takeFrame(), Phase.ECP_FORWARD, AT_REST | PAPER_END);
                case NIBBLE_STREAM_REQUEST -> offer(camera.takeFrame(), Phase.NIBBLE_STREAM, AT_REST);
                default -> enter(Phase.REFUSED, N_ACK | N_FAULT);
            }
        }
    }

    private void setUpEcp() {
        if (!isHigh(N_AUTO_FEED)) {
            enter(Phase.ECP_FORWARD, AT_REST | PAPER_END);
        }
    }

    private void receiveEcp(int fell, int rose, int data) {
        if ((fell & N_INIT) != 0) {
            enter(Phase.ECP_REVERSE, SELECT | BUSY | N_ACK);
            presentEcpByte();
        } else if ((fell & N_STROBE) != 0) {
            status |= BUSY;
        } else if ((rose & N_STROBE) != 0) {
            status &= ~BUSY;
            if (isHigh(N_AUTO_FEED)) { // Low would make it a channel address or a run length, which are not used.
                received.write(data);
            }
        }
    }

    private void sendEcp(int fell, int rose) {
        if ((rose & N_INIT) != 0) {
            enter(Phase.ECP_FORWARD, AT_REST | PAPER_END);
        } else if ((rose & N_AUTO_FEED) != 0) {
            status |= N_ACK;
        } else if ((fell & N_AUTO_FEED) != 0) {
            presentEcpByte();
        }
    }

    private void presentEcpByte() {
        dataOut = nextByte();
        status &= ~N_ACK;
    }

    private void sendNibbles(int fell, int rose) {
        if ((fell & N_AUTO_FEED) != 0) {
            status = nextNibbleAsStatus();
        } else if ((rose & N_AUTO_FEED) != 0 && phase == Phase.NIBBLE_STREAM) {
            status = nextNibbleAsStatus() | N_ACK;
        } else if ((rose & N_AUTO_FEED) != 0) {
            status = phase == Phase.DEVICE_ID && toSend.hasRemaining() ? N_ACK : N_ACK | N_FAULT;
        }
    }

    private int nextNibbleAsStatus() {
        nibbleSource = highNibbleNext ? nibbleSource >> 4 : nextByte();
        highNibbleNext = !highNibbleNext;
        return ((nibbleSource & 1) == 0 ? 0 : N_FAULT)
                | ((nibbleSource & 2) == 0 ? 0 : SELECT)
                | ((nibbleSource & 4) == 0 ? 0 : PAPER_END)
                | ((nibbleSource & 8) == 0 ? 0 : BUSY);
    }

    private int nextByte() {
        return toSend.hasRemaining() ? Byte.toUnsignedInt(toSend.get()) : FLOATING;
    }

    private void beginTermination() {
        if (received.size() > 0) {
            camera.receive(received.toByteArray());
            received.reset();
        }
        enter(Phase.TERMINATING, N_FAULT | BUSY);
    }

    private void endTermination(int fell) {
        if ((fell & N_AUTO_FEED) != 0) {
            enter(Phase.COMPATIBILITY, AT_REST);
            awaitNegotiation();
        }
    }

    private void offer(byte[] bytes, Phase next, int lines) {
        toSend = ByteBuffer.wrap(bytes);
        highNibbleNext = false;
        enter(next, lines);
    }

    private void enter(Phase next, int lines) {
        phase = next;
        status = lines;
    }

    private boolean isHigh(int lines) {
        return (control & lines) == lines;
    }
}
