package dev.dualcam.emulator.parport;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import dev.dualcam.link.parport.Lines;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Answers the ioctls, reads and writes of Linux's /dev/parportN, by working a peripheral's lines. It decodes each
 * request from its bits, and shares no number with the link that it is there to test.
 */
public final class EmulatedPpdev implements DeviceFile {
    private static final int FIONBIO = 0x5421;
    private static final int PPSETMODE = request(Direction.WRITE, 0x80, Integer.BYTES);
    private static final int PPRSTATUS = request(Direction.READ, 0x81, 1);
    private static final int PPRDATA = request(Direction.READ, 0x85, 1);
    private static final int PPWDATA = request(Direction.WRITE, 0x86, 1);
    private static final int PPCLAIM = request(Direction.NONE, 0x8B, 0);
    private static final int PPRELEASE = request(Direction.NONE, 0x8C, 0);
    private static final int PPFCONTROL = request(Direction.WRITE, 0x8E, 2);
    private static final int PPEXCL = request(Direction.NONE, 0x8F, 0);
    private static final int PPDATADIR = request(Direction.WRITE, 0x90, Integer.BYTES);
    private static final int PPNEGOT = request(Direction.WRITE, 0x91, Integer.BYTES);
    private static final int PPGETMODES = request(Direction.READ, 0x97, Integer.BYTES);

    private static final int CONTROL_REGISTER_INVERTS = 0b1011;
    private static final int STATUS_REGISTER_INVERTS = 0b1000_0000;
    private static final int MODE_PC_REGISTERS = 0x01;
    private static final int MODE_TRISTATE = 0x02;
    private static final int LONGEST_READ = 1024;

    /** The two top bits of a request. */
    private enum Direction {
        NONE(0),
        WRITE(1),
        READ(2);

        private final int bits;

        Direction(int bits) {
            this.bits = bits;
        }
    }

    private final PortHardware port;
    private final HostHandshakes handshakes;
    private boolean claimed;
    private boolean nonBlocking;
    private boolean closed;

    private EmulatedPpdev(PortHardware port) {
        this.port = port;
        this.handshakes = new HostHandshakes(port);
    }

    public static EmulatedPpdev bidirectional(Peripheral peripheral) {
        return new EmulatedPpdev(new PortHardware(peripheral, true));
    }

    /** The oldest kind of port, whose data lines only go out. */
    public static EmulatedPpdev outputOnly(Peripheral peripheral) {
        return new EmulatedPpdev(new PortHardware(peripheral, false));
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public int ioctl(long request, long argument) throws LinkException {
        if (request == PPCLAIM && !claimed && !closed) {
            claimed = true;
        } else if (request == PPRELEASE && claimed) {
            claimed = false;
        } else if (request != PPEXCL || claimed) {
            throw invalid();
        }
        return 0;
    }

    @Override
    public int ioctl(long request, ByteBuffer argument) throws LinkException {
        if (!argument.isDirect()) {
            throw new IllegalArgumentException("the kernel cannot reach a buffer on the heap");
        }
        int number = (int) request;
        if (number == FIONBIO) {
            nonBlocking = intIn(argument) != 0;
        } else if (number == PPGETMODES) {
            int modes = MODE_PC_REGISTERS | (port.isBidirectional() ? MODE_TRISTATE : 0);
            argument.duplicate().order(ByteOrder.nativeOrder()).putInt(0, modes);
        } else {
            requireClaim();
            useLines(number, argument);
        }
        return 0;
    }

    @Override
    public int read(byte[] into, int length) throws LinkException {
        requireClaim();
        int most = Math.min(length, LONGEST_READ);
        int count =
                switch (handshakes.mode()) {
                    case HostHandshakes.ECP -> handshakes.readEcp(into, most);
                    case HostHandshakes.NIBBLE, HostHandshakes.DEVICE_ID -> handshakes.readNibbles(into, most);
                    default -> throw failure(LinkException.Reason.NOISE, "Function not implemented");
                };
        return orWouldBlock(count);
    }

    @Override
    public int write(byte[] bytes, int length) throws LinkException {
        requireClaim();
        if (handshakes.mode() != HostHandshakes.ECP) {
            throw failure(LinkException.Reason.NOISE, "Function not implemented");
        }
        return orWouldBlock(handshakes.writeEcp(bytes, length));
    }

    @Override
    public void close() {
        closed = true;
        claimed = false;
    }

    private void useLines(int number, ByteBuffer argument) throws LinkException {
        if (number == PPRSTATUS) {
            argument.put(0, (byte) (port.status() ^ STATUS_REGISTER_INVERTS));
        } else if (number == PPFCONTROL) {
            // Like the kernel, this clears the masked bits and then flips those of the value.
            int register = ((port.control() ^ CONTROL_REGISTER_INVERTS) & ~argument.get(0)) ^ argument.get(1);
            port.set(Lines.ALL_CONTROL, register ^ CONTROL_REGISTER_INVERTS);
        } else if (number == PPRDATA) {
            argument.put(0, (byte) port.readData());
        } else if (number == PPWDATA) {
            port.writeData(Byte.toUnsignedInt(argument.get(0)));
        } else if (number == PPDATADIR) {
            port.listen(intIn(argument) != 0);
        } else if (number == PPSETMODE) {
            handshakes.assume(intIn(argument));
        } else if (number == PPNEGOT) {
            negotiate(intIn(argument));
        } else {
            throw invalid();
        }
    }

    private void negotiate(int mode) throws LinkException {
        switch (handshakes.negotiate(mode)) {
            case UNANSWERED -> throw failure(LinkException.Reason.NOISE, "Input/output error");
            case REFUSED -> throw failure(LinkException.Reason.TIMEOUT, "No such device or address");
            case ACCEPTED -> {}
        }
    }

    private int orWouldBlock(int count) throws LinkException {
        if (count > 0) {
            return count;
        }
        if (!nonBlocking) {
            throw new IllegalStateException("a blocking transfer with a silent peripheral would never return");
        }
        throw failure(LinkException.Reason.TIMEOUT, "Resource temporarily unavailable");
    }

    private void requireClaim() throws LinkException {
        if (!claimed) {
            throw invalid();
        }
    }

    private static int intIn(ByteBuffer argument) {
        return argument.duplicate().order(ByteOrder.nativeOrder()).getInt(0);
    }

    private static int request(Direction direction, int number, int argumentBytes) {
        return direction.bits << 30 | argumentBytes << 16 | 'p' << 8 | number;
    }

    private static LinkException invalid() {
        return failure(LinkException.Reason.NOISE, "Invalid argument");
    }

    private static LinkException failure(LinkException.Reason reason, String errno) {
        return new LinkException(reason, "Cannot use the emulated parallel port: " + errno + ".");
    }
}
