package dev.dualcam.emulator.usb;

import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.fault.Strike;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/** One host's connection to a device, with the faults that fall on it. Used by one thread; nothing here waits. */
final class Attachment {
    private final UsbDevice device;
    private final FaultInjector faults;
    private final BooleanSupplier connected;
    private final StandardRequests standard;

    Attachment(UsbDevice device, FaultInjector faults) throws LinkException {
        this.device = device;
        this.faults = faults;
        connected = device.cable().connect();
        standard = new StandardRequests(device);
    }

    UsbDevice device() {
        return device;
    }

    boolean isConnected() {
        return connected.getAsBoolean();
    }

    /** Standard requests are spared faults, so that a faulty device can still be enumerated. */
    ControlReply control(UsbRequest request, int length, byte[] data) {
        boolean isStandard = StandardRequests.covers(request);
        Strike strike = isStandard ? null : faults.pass(length);
        if (!isConnected()) {
            return ControlReply.failed(Outcome.UNPLUGGED);
        }
        if (strike != null) {
            return struck(strike, request, length, data);
        }
        return (isStandard ? standard.answer(request) : device.control(request, length, data)).cutTo(length);
    }

    /** Begins a bulk IN transfer, whose first byte can cross at {@code startNanos}. */
    BulkTransfer bulkIn(int endpoint, ByteBuffer into, long startNanos) {
        return new BulkTransfer(this, standard, endpoint, into, faults.pass(into.remaining()), startNanos);
    }

    /** Adds the next packet to {@code into}. Returns its size, or LOST if it was damaged or exceeds {@code room}. */
    int isochronousIn(int endpoint, ByteBuffer into, int room) {
        OptionalInt packetBytes = standard.packetBytes(endpoint);
        if (packetBytes.isEmpty()) {
            return IsochronousStream.LOST;
        }
        byte[] packet = new byte[packetBytes.getAsInt()];
        int size = device.isochronousPacket(endpoint, packet);
        if (size < 0 || size > room) {
            return IsochronousStream.LOST;
        }
        into.put(packet, 0, size);
        return size;
    }

    /** Does what a kernel does when a program lets go of a device. */
    void release() {
        if (isConnected()) {
            standard.selectDefaults();
        }
    }

    private ControlReply struck(Strike strike, UsbRequest request, int length, byte[] data) {
        boolean obeyed = strike.fault() == Fault.SHORT_READ || (strike.afterCommand() && strike.fault() != Fault.STALL);
        ControlReply reply = obeyed ? device.control(request, length, data) : ControlReply.SILENCE;
        return switch (strike.fault()) {
            case UNPLUG -> {
                device.cable().unplug();
                yield ControlReply.failed(Outcome.UNPLUGGED);
            }
            case TIMEOUT -> ControlReply.SILENCE;
            case STALL -> ControlReply.STALL;
            case SHORT_READ -> reply.cutTo(strike.offset());
            case FLIPPED_BYTE, DROPPED_BYTE -> ControlReply.failed(Outcome.PROTOCOL_ERROR);
        };
    }
}
