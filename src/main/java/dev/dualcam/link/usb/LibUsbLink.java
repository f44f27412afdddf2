package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Makes libusb behave alike on every system. docs/protocol.md lists where it does not. */
public final class LibUsbLink implements UsbLink {
    private static final UsbRequest GET_CONFIGURATION_DESCRIPTOR = new UsbRequest(0x80, 6, 0x0200, 0);
    private static final int CONFIGURATION_HEADER_BYTES = 9;
    private static final Duration DESCRIPTOR_TIMEOUT = Duration.ofSeconds(2);
    /** Ample for a camera to leave the bus and come back. */
    private static final Duration SELECTION_LIMIT = Duration.ofSeconds(10);

    private static final int NO_RESULT = Integer.MIN_VALUE;

    private final LibUsbHandle handle;
    private final AttachedDevice device;
    private final Host host;
    private final Duration selectionLimit;
    private volatile boolean closed;

    public LibUsbLink(LibUsbHandle handle, AttachedDevice device, Host host) {
        this(handle, device, host, SELECTION_LIMIT);
    }

    LibUsbLink(LibUsbHandle handle, AttachedDevice device, Host host, Duration selectionLimit) {
        this.handle = handle;
        this.device = device;
        this.host = host;
        this.selectionLimit = selectionLimit;
    }

    @Override
    public UsbId id() {
        return device.id();
    }

    @Override
    public byte[] configurationDescriptor() throws LinkException {
        byte[] head = controlIn(GET_CONFIGURATION_DESCRIPTOR, CONFIGURATION_HEADER_BYTES, DESCRIPTOR_TIMEOUT);
        if (head.length < CONFIGURATION_HEADER_BYTES) {
            return head;
        }
        int totalLength = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getChar(2);
        return controlIn(GET_CONFIGURATION_DESCRIPTOR, totalLength, DESCRIPTOR_TIMEOUT);
    }

    @Override
    public void claim(int interfaceNumber) throws LinkException {
        try {
            LibUsbErrors.checkOpening(open().claim(interfaceNumber), device, host);
        } catch (LinkException failure) {
            throw checkedAgainstBus(failure);
        }
    }

    @Override
    public void selectSetting(int interfaceNumber, int alternateSetting) throws LinkException {
        if (isGranted(interfaceNumber, alternateSetting)) {
            return;
        }
        // After a refusal libusb on Windows knows no endpoint, and a camera may refuse only the setting that it is in.
        open().release(interfaceNumber);
        claim(interfaceNumber);
        if (alternateSetting != 0) {
            isGranted(interfaceNumber, 0);
        }
        // libusb has no code for a bus that is full, so that cannot be told from the camera's own refusal.
        if (!isGranted(interfaceNumber, alternateSetting)) {
            throw new LinkException(
                    Reason.NO_BANDWIDTH,
                    "The camera's USB setting was refused. Plug it in again, at a port that it does not share.");
        }
    }

    @Override
    public byte[] controlIn(UsbRequest request, int length, Duration timeout) throws LinkException {
        byte[] reply = new byte[length];
        return Arrays.copyOf(reply, check(open().control(request, reply, timeout)));
    }

    @Override
    public void controlOut(UsbRequest request, byte[] data, Duration timeout) throws LinkException {
        check(open().control(request, data, timeout));
    }

    @Override
    public int bulkIn(int endpoint, byte[] into, int offset, int length, Duration timeout) throws LinkException {
        ByteBuffer buffer = ByteBuffer.wrap(into, offset, length);
        int result = open().bulkIn(endpoint, buffer, timeout);
        int count = buffer.position() - offset;
        if (result != LibUsbHandle.TIMEOUT || count == 0) {
            check(result);
        }
        return count;
    }

    @Override
    public void clearHalt(int endpoint) throws LinkException {
        check(open().clearHalt(endpoint));
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        IsochronousStream stream;
        try {
            stream = open().openIsochronous(endpoint, packetBytes);
        } catch (LinkException failure) {
            throw checkedAgainstBus(failure);
        }
        return new IsochronousStream() {
            @Override
            public int read(byte[] into, Duration timeout) throws LinkException {
                try {
                    return stream.read(into, timeout);
                } catch (LinkException failure) {
                    throw checkedAgainstBus(failure);
                }
            }

            @Override
            public void close() {
                stream.close();
            }
        };
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            handle.close();
        }
    }

    private LibUsbHandle open() throws LinkException {
        if (closed) {
            throw LinkException.unplugged();
        }
        return handle;
    }

    private boolean isGranted(int interfaceNumber, int alternateSetting) throws LinkException {
        int result = host == Host.MACOS
                ? selectWithinLimit(interfaceNumber, alternateSetting)
                : open().selectSetting(interfaceNumber, alternateSetting);
        try {
            check(result);
            return true;
        } catch (LinkException failure) {
            if (failure.isTransient()) {
                return false;
            }
            throw failure;
        }
    }

    /** On Apple silicon, libusb answers a refusal by re-enumerating the device, and waits for it with no time-out. */
    private int selectWithinLimit(int interfaceNumber, int alternateSetting) throws LinkException {
        LibUsbHandle selecting = open();
        CompletableFuture<Integer> call = CompletableFuture.supplyAsync(
                () -> selecting.selectSetting(interfaceNumber, alternateSetting),
                work -> Threads.start("USB selection", work));
        int result = call.copy()
                .completeOnTimeout(NO_RESULT, selectionLimit.toNanos(), TimeUnit.NANOSECONDS)
                .join();
        if (result == NO_RESULT) {
            // Closing the handle while libusb still uses it would crash the process.
            closed = true;
            CompletableFuture<Void> unused = call.thenRun(selecting::close);
            throw new LinkException(
                    Reason.UNPLUGGED, "The camera refused its USB setting and left the bus. Plug it in again.");
        }
        return result;
    }

    private int check(int result) throws LinkException {
        try {
            return LibUsbErrors.check(result);
        } catch (LinkException failure) {
            throw checkedAgainstBus(failure);
        }
    }

    /** An unplugging may come as any I/O error. On Windows it always does, and "no device" is how a refusal comes. */
    private LinkException checkedAgainstBus(LinkException failure) {
        boolean mayBeRefusal = failure.reason() == Reason.UNPLUGGED && host == Host.WINDOWS;
        if (closed || !(mayBeRefusal || failure.reason() == Reason.NOISE)) {
            return failure;
        }
        try {
            if (!handle.isListed() || isStale()) {
                return LinkException.unplugged();
            }
        } catch (LinkException noList) {
            // That says nothing about the camera, and the next transfer will ask again.
            failure.addSuppressed(noList);
        }
        return mayBeRefusal ? LinkException.stall() : failure;
    }

    /** Windows lists a camera that is back in its port as the same device, though the old handle reaches nothing. */
    private boolean isStale() {
        return host == Host.WINDOWS
                && handle.control(
                                GET_CONFIGURATION_DESCRIPTOR, new byte[CONFIGURATION_HEADER_BYTES], DESCRIPTOR_TIMEOUT)
                        == LibUsbHandle.IO;
    }
}
