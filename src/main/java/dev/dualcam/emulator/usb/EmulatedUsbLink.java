package dev.dualcam.emulator.usb;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** A link to an emulated device in the same process. It is as strict as libusb about claims and settings. */
public final class EmulatedUsbLink implements UsbLink {
    /** A host's ring of transfers holds only so much, so a reader that was held up catches up no more than this. */
    private static final long ISOCHRONOUS_BACKLOG_NANOS = 256 * Waiting.POLL_NANOS;

    private final Attachment attachment;
    private final boolean realTime;
    private final Set<Integer> claimed = new HashSet<>();
    private volatile boolean closed;

    public EmulatedUsbLink(UsbDevice device, Waiting waiting) throws LinkException {
        this(device, waiting, FaultInjector.none());
    }

    public EmulatedUsbLink(UsbDevice device, Waiting waiting, FaultInjector faults) throws LinkException {
        attachment = new Attachment(device, faults);
        realTime = waiting == Waiting.REAL_TIME;
    }

    @Override
    public UsbId id() {
        return attachment.device().descriptors().id();
    }

    @Override
    public byte[] configurationDescriptor() throws LinkException {
        checkOpen();
        return attachment.device().descriptors().configuration();
    }

    @Override
    public void claim(int interfaceNumber) throws LinkException {
        checkOpen();
        if (attachment.device().descriptors().setting(interfaceNumber, 0).isEmpty()) {
            throw notFound("interface " + interfaceNumber);
        }
        claimed.add(interfaceNumber);
    }

    @Override
    public void selectSetting(int interfaceNumber, int alternateSetting) throws LinkException {
        checkOpen();
        if (!claimed.contains(interfaceNumber)
                || attachment
                        .device()
                        .descriptors()
                        .setting(interfaceNumber, alternateSetting)
                        .isEmpty()) {
            throw notFound("setting " + alternateSetting + " on a claimed interface " + interfaceNumber);
        }
        UsbRequest request = StandardRequests.setInterface(interfaceNumber, alternateSetting);
        if (attachment.control(request, 0, new byte[0]).outcome() == Outcome.STALL) {
            throw new LinkException(
                    LinkException.Reason.NO_BANDWIDTH, "The USB bus is too busy for the camera. Try another port.");
        }
    }

    @Override
    public byte[] controlIn(UsbRequest request, int length, Duration timeout) throws LinkException {
        return control(request, length, new byte[0], timeout);
    }

    @Override
    public void controlOut(UsbRequest request, byte[] data, Duration timeout) throws LinkException {
        control(request, data.length, data.clone(), timeout);
    }

    @Override
    public int bulkIn(int endpoint, byte[] into, int offset, int length, Duration timeout) throws LinkException {
        checkOpen();
        long startNanos = System.nanoTime();
        BulkTransfer transfer = attachment.bulkIn(endpoint, ByteBuffer.wrap(into, offset, length), startNanos);
        Outcome outcome = transfer.advance(startNanos, realTime);
        while (outcome == Outcome.PENDING && realTime && System.nanoTime() - startNanos < timeout.toNanos()) {
            pauseUntil(transfer.nextLookNanos());
            outcome = transfer.advance(System.nanoTime(), true);
        }
        if (outcome != Outcome.PENDING || transfer.movedBytes() == 0) {
            outcome.check();
        }
        return transfer.movedBytes();
    }

    @Override
    public void clearHalt(int endpoint) throws LinkException {
        control(StandardRequests.clearHalt(endpoint), 0, new byte[0], Duration.ZERO);
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        checkOpen();
        if (!attachment.hasEndpoint(endpoint)) {
            throw notFound("endpoint " + Integer.toHexString(endpoint) + " in its current setting");
        }
        return new IsochronousStream() {
            private long dueNanos = System.nanoTime();

            @Override
            public int read(byte[] into, Duration timeout) throws LinkException {
                checkOpen();
                long lateNanos = System.nanoTime() - dueNanos;
                dueNanos += Waiting.POLL_NANOS + Math.max(0, lateNanos - ISOCHRONOUS_BACKLOG_NANOS);
                pauseUntil(dueNanos);
                return attachment.isochronousIn(endpoint, ByteBuffer.wrap(into), Math.min(packetBytes, into.length));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            attachment.release();
        }
    }

    private byte[] control(UsbRequest request, int length, byte[] data, Duration timeout) throws LinkException {
        checkOpen();
        ControlReply reply = attachment.control(request, length, data);
        if (reply.outcome() == Outcome.PENDING) {
            pauseUntil(System.nanoTime() + timeout.toNanos());
        }
        reply.outcome().check();
        return reply.data();
    }

    private void pauseUntil(long deadlineNanos) throws LinkException {
        while (realTime && deadlineNanos - System.nanoTime() > 0) {
            Waiting.pause(Math.min(deadlineNanos - System.nanoTime(), 10 * Waiting.POLL_NANOS));
            checkOpen();
        }
    }

    private void checkOpen() throws LinkException {
        if (closed || !attachment.isConnected()) {
            throw LinkException.unplugged();
        }
    }

    private static LinkException notFound(String what) {
        return new LinkException(LinkException.Reason.NOT_FOUND, "The camera has no " + what + ".");
    }
}
