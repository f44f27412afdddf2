package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.IsoPacketDescriptor;
import org.usb4java.LibUsb;
import org.usb4java.Transfer;

/**
 * Keeps a ring of isochronous transfers queued, and handles libusb's events on the thread that reads. A reader that
 * falls behind by the whole ring stops the polling, and the device then waits for it.
 */
final class LibUsbIsochronousStream implements IsochronousStream {
    /** Half a frame at 30 a second: a packet waits no longer than this to be seen. */
    private static final int PACKETS_PER_TRANSFER = 16;
    /** A quarter of a second in all, so that a pause of the reader loses nothing. */
    private static final int TRANSFERS = 16;

    private static final Duration CANCELLING_LIMIT = Duration.ofSeconds(2);
    private static final byte NO_SUCH_ENDPOINT = (byte) 0x8F;
    private static final long EVENT_WAIT_MICROS = 20_000;

    private final Context context;
    private final int packetBytes;
    private final List<Transfer> transfers = new ArrayList<>();
    private final Queue<Transfer> spare = new ArrayDeque<>();
    /** Filled by whichever thread handles events, which may be that of another camera. */
    private final Queue<Transfer> completed = new ConcurrentLinkedQueue<>();

    private final AtomicInteger inFlight = new AtomicInteger();
    private @Nullable Transfer current;
    private IsoPacketDescriptor[] packets = {};
    private int nextPacket;

    private LibUsbIsochronousStream(Context context, int packetBytes) {
        this.context = context;
        this.packetBytes = packetBytes;
    }

    static IsochronousStream start(Context context, DeviceHandle handle, int endpoint, int packetBytes)
            throws LinkException {
        LibUsbIsochronousStream stream = new LibUsbIsochronousStream(context, packetBytes);
        for (int i = 0; i < TRANSFERS; i++) {
            Transfer transfer = LibUsb.allocTransfer(PACKETS_PER_TRANSFER);
            ByteBuffer buffer = ByteBuffer.allocateDirect(PACKETS_PER_TRANSFER * packetBytes);
            LibUsb.fillIsoTransfer(
                    transfer, handle, (byte) endpoint, buffer, PACKETS_PER_TRANSFER, stream::finished, null, 0);
            LibUsb.setIsoPacketLengths(transfer, packetBytes);
            stream.transfers.add(transfer);
        }
        stream.spare.addAll(stream.transfers);
        try {
            stream.submitSpare();
        } catch (LinkException failure) {
            stream.close();
            throw failure;
        }
        return stream;
    }

    /**
     * For Windows. There libusb checks the driver before it looks for the endpoint, so a transfer to an endpoint that
     * no camera has tells which driver is bound, and reaches no device.
     */
    static boolean isSupported(DeviceHandle handle) {
        Transfer transfer = LibUsb.allocTransfer(1);
        LibUsb.fillIsoTransfer(transfer, handle, NO_SUCH_ENDPOINT, ByteBuffer.allocateDirect(1), 1, any -> {}, null, 0);
        int result = LibUsb.submitTransfer(transfer);
        if (result < 0) {
            LibUsb.freeTransfer(transfer);
        }
        return result != LibUsb.ERROR_NOT_SUPPORTED;
    }

    @Override
    public int read(byte[] into, Duration timeout) throws LinkException {
        if (transfers.isEmpty()) {
            throw LinkException.unplugged(); // Closed: what the fields point at has been freed.
        }
        Transfer transfer = current != null && nextPacket < packets.length ? current : nextTransfer(timeout);
        int index = nextPacket++;
        if (transfer.status() == LibUsb.TRANSFER_NO_DEVICE) {
            throw LinkException.unplugged();
        }
        if (transfer.status() != LibUsb.TRANSFER_COMPLETED || packets[index].status() != LibUsb.TRANSFER_COMPLETED) {
            return LOST;
        }
        int length = packets[index].actualLength();
        if (length < 0 || length > packetBytes) {
            return LOST;
        }
        transfer.buffer().get(index * packetBytes, into, 0, length);
        return length;
    }

    @Override
    public void close() {
        // Last first, or the host controller would start each transfer as the one before it is taken away.
        for (int i = transfers.size() - 1; i >= 0; i--) {
            LibUsb.cancelTransfer(transfers.get(i));
        }
        long startNanos = System.nanoTime();
        while (!transfers.isEmpty() && inFlight.get() > 0 && !hasPassed(CANCELLING_LIMIT, startNanos)) {
            LibUsb.handleEventsTimeout(context, EVENT_WAIT_MICROS);
        }
        // Freeing a transfer that libusb still holds would crash the process; leaking it is the lesser harm.
        if (inFlight.get() == 0) {
            transfers.forEach(LibUsb::freeTransfer);
        }
        transfers.clear();
    }

    private Transfer nextTransfer(Duration timeout) throws LinkException {
        if (current != null) {
            spare.add(current);
            current = null;
        }
        submitSpare();
        long startNanos = System.nanoTime();
        while (completed.isEmpty()) {
            if (hasPassed(timeout, startNanos)) {
                throw LinkException.timeout();
            }
            LibUsb.handleEventsTimeout(context, EVENT_WAIT_MICROS);
        }
        Transfer transfer = completed.remove();
        current = transfer;
        packets = transfer.isoPacketDesc();
        nextPacket = 0;
        return transfer;
    }

    /** A transfer that is refused stays spare for the next try, so that a passing fault does not shrink the ring. */
    private void submitSpare() throws LinkException {
        while (!spare.isEmpty()) {
            LibUsbErrors.check(LibUsb.submitTransfer(spare.element()));
            spare.remove();
            inFlight.incrementAndGet();
        }
    }

    private void finished(Transfer transfer) {
        completed.add(transfer);
        inFlight.decrementAndGet();
    }

    private static boolean hasPassed(Duration time, long startNanos) {
        return System.nanoTime() - startNanos > time.toNanos();
    }
}
