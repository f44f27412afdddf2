package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.IsoPacketDescriptor;
import org.usb4java.LibUsb;
import org.usb4java.Transfer;

/** Keeps a ring of isochronous transfers queued, and handles libusb's events on the thread that reads. */
final class LibUsbIsochronousStream implements IsochronousStream {
    private static final int PACKETS_PER_TRANSFER = 16;
    /** A quarter of a second in all, so that a pause of the reader loses nothing. */
    private static final int TRANSFERS = 16;

    private static final Duration CANCELLING_LIMIT = Duration.ofSeconds(2);
    private static final long EVENT_WAIT_MICROS = 20_000;

    private final Context context;
    private final int packetBytes;
    private final List<Transfer> transfers = new ArrayList<>();
    private final BlockingQueue<Transfer> completed = new LinkedBlockingQueue<>();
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
        try {
            for (int i = 0; i < TRANSFERS; i++) {
                Transfer transfer = LibUsb.allocTransfer(PACKETS_PER_TRANSFER);
                ByteBuffer buffer = ByteBuffer.allocateDirect(PACKETS_PER_TRANSFER * packetBytes);
                LibUsb.fillIsoTransfer(
                        transfer, handle, (byte) endpoint, buffer, PACKETS_PER_TRANSFER, stream::finished, null, 0);
                LibUsb.setIsoPacketLengths(transfer, packetBytes);
                stream.transfers.add(transfer);
                stream.submit(transfer);
            }
        } catch (LinkException failure) {
            stream.close();
            throw failure;
        }
        return stream;
    }

    @Override
    public int read(byte[] into, Duration timeout) throws LinkException {
        Transfer transfer = current;
        if (transfer == null || nextPacket == packets.length) {
            current = null;
            if (transfer != null) {
                submit(transfer);
            }
            transfer = awaitTransfer(timeout);
            current = transfer;
            packets = transfer.isoPacketDesc();
            nextPacket = 0;
        }
        int index = nextPacket++;
        if (transfer.status() == LibUsb.TRANSFER_NO_DEVICE) {
            throw LinkException.unplugged();
        }
        if (transfer.status() != LibUsb.TRANSFER_COMPLETED || packets[index].status() != LibUsb.TRANSFER_COMPLETED) {
            return LOST;
        }
        int length = packets[index].actualLength();
        transfer.buffer().get(index * packetBytes, into, 0, length);
        return length;
    }

    @Override
    public void close() {
        transfers.forEach(LibUsb::cancelTransfer);
        long deadline = System.nanoTime() + CANCELLING_LIMIT.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() < deadline) {
            LibUsb.handleEventsTimeout(context, EVENT_WAIT_MICROS);
        }
        // Freeing a transfer that libusb still holds would crash the process; leaking it is the lesser harm.
        if (inFlight.get() == 0) {
            transfers.forEach(LibUsb::freeTransfer);
        }
        transfers.clear();
    }

    private Transfer awaitTransfer(Duration timeout) throws LinkException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (completed.isEmpty()) {
            if (System.nanoTime() > deadline) {
                throw LinkException.timeout();
            }
            LibUsb.handleEventsTimeout(context, EVENT_WAIT_MICROS);
        }
        return completed.remove();
    }

    private void submit(Transfer transfer) throws LinkException {
        LibUsbErrors.check(LibUsb.submitTransfer(transfer));
        inFlight.incrementAndGet();
    }

    private void finished(Transfer transfer) {
        inFlight.decrementAndGet();
        completed.add(transfer);
    }
}
