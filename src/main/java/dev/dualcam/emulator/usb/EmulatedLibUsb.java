package dev.dualcam.emulator.usb;

import dev.dualcam.common.Host;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.LibUsbErrors;
import dev.dualcam.link.usb.LibUsbHandle;
import dev.dualcam.link.usb.LibUsbLink;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** libusb as one system has it, in front of an emulated device in the same process. docs/protocol.md has the sources. */
public final class EmulatedLibUsb implements LibUsbHandle {
    /** A host's ring of transfers holds only so much, so a reader that was held up catches up no more than this. */
    private static final long ISOCHRONOUS_BACKLOG_NANOS = 256 * Waiting.POLL_NANOS;

    private final Attachment attachment;
    private final boolean realTime;
    private final UsbStack stack;
    private final Set<Integer> claimed = new HashSet<>();
    /** The settings whose endpoints libusb knows. The device may be in others. */
    private final Map<Integer, UsbDescriptors.Setting> known = new HashMap<>();

    private volatile boolean closed;

    public EmulatedLibUsb(UsbDevice device, Waiting waiting, FaultInjector faults, UsbStack stack)
            throws LinkException {
        attachment = new Attachment(device, faults);
        realTime = waiting == Waiting.REAL_TIME;
        this.stack = stack;
    }

    /** A link with no faults, as on Linux. */
    public static UsbLink link(UsbDevice device, Waiting waiting) throws LinkException {
        return new EmulatedLibUsb(device, waiting, FaultInjector.none(), UsbStack.LINUX).link();
    }

    public UsbLink link() {
        return new LibUsbLink(
                this, new AttachedDevice(1, 1, attachment.device().descriptors().id()), stack.host);
    }

    @Override
    public int claim(int interfaceNumber) {
        if (!isConnected()) {
            return NO_DEVICE;
        }
        Optional<UsbDescriptors.Setting> first = setting(interfaceNumber, 0);
        if (first.isPresent() && claimed.add(interfaceNumber)) {
            known.put(interfaceNumber, first.get());
        }
        return first.isPresent() ? SUCCESS : NOT_FOUND;
    }

    /** Only Linux is known to put the device back in its first setting. */
    @Override
    public int release(int interfaceNumber) {
        known.remove(interfaceNumber);
        if (stack == UsbStack.LINUX) {
            attachment.release();
        }
        return claimed.remove(interfaceNumber) ? SUCCESS : NOT_FOUND;
    }

    @Override
    public int selectSetting(int interfaceNumber, int alternateSetting) {
        Optional<UsbDescriptors.Setting> wanted = setting(interfaceNumber, alternateSetting);
        if (!claimed.contains(interfaceNumber) || wanted.isEmpty()) {
            return NOT_FOUND;
        }
        if (stack == UsbStack.WINDOWS) {
            known.remove(interfaceNumber);
        }
        int result = control(StandardRequests.setInterface(interfaceNumber, alternateSetting));
        if (result == SUCCESS) {
            known.put(interfaceNumber, wanted.get());
        }
        if (result != PIPE) {
            return result;
        }
        return switch (stack) {
            case LINUX -> OTHER;
            case WINDOWS -> IO;
            case MACOS_INTEL -> SUCCESS;
            case MACOS_APPLE_SILICON -> enumerateAgain();
        };
    }

    @Override
    public int control(UsbRequest request, byte[] data, Duration timeout) {
        if (!isConnected()) {
            return resultOf(Outcome.UNPLUGGED);
        }
        ControlReply reply = attachment.control(request, data.length, request.isInbound() ? new byte[0] : data.clone());
        if (reply.outcome() == Outcome.PENDING) {
            return resultOf(pauseUntil(System.nanoTime() + timeout.toNanos()));
        }
        System.arraycopy(reply.data(), 0, data, 0, reply.data().length);
        return reply.outcome() == Outcome.DONE ? reply.data().length : resultOf(reply.outcome());
    }

    @Override
    public int bulkIn(int endpoint, ByteBuffer into, Duration timeout) {
        int submitted = submitTo(endpoint);
        if (submitted != SUCCESS) {
            return submitted;
        }
        long startNanos = System.nanoTime();
        BulkTransfer transfer = attachment.bulkIn(endpoint, into, startNanos);
        Outcome outcome = transfer.advance(startNanos, realTime);
        while (outcome == Outcome.PENDING && realTime && System.nanoTime() - startNanos < timeout.toNanos()) {
            outcome = pauseUntil(transfer.nextLookNanos());
            if (outcome == Outcome.PENDING) {
                outcome = transfer.advance(System.nanoTime(), true);
            }
        }
        if (outcome == Outcome.DONE || stack.host != Host.MACOS) {
            into.position(into.position() + transfer.movedBytes());
        }
        return resultOf(outcome);
    }

    @Override
    public int clearHalt(int endpoint) {
        if (!knows(endpoint)) {
            return NOT_FOUND;
        }
        int result = control(StandardRequests.clearHalt(endpoint));
        return result != SUCCESS && stack == UsbStack.WINDOWS ? NO_DEVICE : result;
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        LibUsbErrors.check(submitTo(endpoint));
        return new IsochronousStream() {
            private long dueNanos = System.nanoTime();

            @Override
            public int read(byte[] into, Duration timeout) throws LinkException {
                long lateNanos = System.nanoTime() - dueNanos;
                dueNanos += Waiting.POLL_NANOS + Math.max(0, lateNanos - ISOCHRONOUS_BACKLOG_NANOS);
                Outcome waited = pauseUntil(dueNanos);
                if (waited != Outcome.PENDING) {
                    LibUsbErrors.check(resultOf(waited));
                }
                return attachment.isochronousIn(endpoint, ByteBuffer.wrap(into), Math.min(packetBytes, into.length));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public boolean isListed() {
        return stack == UsbStack.WINDOWS ? attachment.device().cable().isPluggedIn() : isConnected();
    }

    @Override
    public void close() {
        closed = true;
        attachment.release();
    }

    /** libusb waits for the device to come back, however long that takes, and then reports success. */
    private int enumerateAgain() {
        while (!attachment.device().cable().isPluggedIn()) {
            LockSupport.parkNanos(Waiting.POLL_NANOS);
        }
        attachment.release();
        claimed.forEach(number -> setting(number, 0).ifPresent(first -> known.put(number, first)));
        return SUCCESS;
    }

    private boolean isConnected() {
        return !closed && attachment.isConnected();
    }

    private int control(UsbRequest standard) {
        return control(standard, new byte[0], Duration.ZERO);
    }

    private Optional<UsbDescriptors.Setting> setting(int interfaceNumber, int alternateSetting) {
        return attachment.device().descriptors().setting(interfaceNumber, alternateSetting);
    }

    private boolean knows(int endpoint) {
        return known.values().stream().anyMatch(setting -> setting.packetBytes().containsKey(endpoint));
    }

    private int submitTo(int endpoint) {
        if (!isConnected()) {
            return resultOf(Outcome.UNPLUGGED);
        }
        if (knows(endpoint)) {
            return SUCCESS;
        }
        return stack == UsbStack.LINUX ? IO : NOT_FOUND;
    }

    private int resultOf(Outcome outcome) {
        return switch (outcome) {
            case DONE -> SUCCESS;
            case PENDING, CANCELLED -> TIMEOUT;
            case STALL -> PIPE;
            case OVERFLOW -> OVERFLOW;
            case PROTOCOL_ERROR -> IO;
            case UNPLUGGED -> stack == UsbStack.WINDOWS ? IO : NO_DEVICE;
        };
    }

    /** Returns how a transfer that has waited so long stands. An interrupt cancels it. */
    private Outcome pauseUntil(long deadlineNanos) {
        while (realTime && isConnected() && deadlineNanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(Math.min(deadlineNanos - System.nanoTime(), 10 * Waiting.POLL_NANOS));
            if (Thread.currentThread().isInterrupted()) {
                return Outcome.CANCELLED;
            }
        }
        return isConnected() ? Outcome.PENDING : Outcome.UNPLUGGED;
    }
}
