package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.usb4java.BufferUtils;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;

/** A device opened through libusb's blocking calls, so that only one transfer is ever queued. */
final class LibUsbLink implements UsbLink {
    private static final UsbRequest GET_CONFIGURATION_DESCRIPTOR = new UsbRequest(0x80, 6, 0x0200, 0);
    private static final int CONFIGURATION_HEADER_BYTES = 9;
    private static final Duration DESCRIPTOR_TIMEOUT = Duration.ofSeconds(2);

    private final Context context;
    private final DeviceHandle handle;
    private final AttachedDevice device;
    private final Consumer<DeviceHandle> closer;
    private final Set<Integer> claimed = new LinkedHashSet<>();
    private final Set<Integer> takenFromKernel = new LinkedHashSet<>();
    private final IntBuffer transferred = BufferUtils.allocateIntBuffer();
    private ByteBuffer scratch = ByteBuffer.allocateDirect(0);
    private boolean closed;

    LibUsbLink(Context context, DeviceHandle handle, AttachedDevice device, Consumer<DeviceHandle> closer) {
        this.context = context;
        this.handle = handle;
        this.device = device;
        this.closer = closer;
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
    public void claim(int number) throws LinkException {
        int interfaceNumber = device.libusbInterface(number, Host.current());
        // "Active" leaves out usbfs, so a camera that another program has claimed is never snatched from it.
        if (LibUsb.kernelDriverActive(handle, interfaceNumber) == 1
                && LibUsb.detachKernelDriver(handle, interfaceNumber) == LibUsb.SUCCESS) {
            takenFromKernel.add(interfaceNumber);
        }
        int result = LibUsb.claimInterface(handle, interfaceNumber);
        // macOS leaves a vendor-class device unconfigured.
        if (result == LibUsb.ERROR_NOT_FOUND && LibUsb.setConfiguration(handle, 1) == LibUsb.SUCCESS) {
            result = LibUsb.claimInterface(handle, interfaceNumber);
        }
        LibUsbErrors.checkOpening(result, device, Host.current());
        claimed.add(interfaceNumber);
        if (Host.current() == Host.WINDOWS
                && WindowsDriver.neededBy(device) == WindowsDriver.LIBUSBK
                && !LibUsbIsochronousStream.isSupported(handle)) {
            throw LibUsbErrors.noDriver(WindowsDriver.LIBUSBK);
        }
    }

    @Override
    public void selectSetting(int interfaceNumber, int alternateSetting) throws LinkException {
        int result = LibUsb.setInterfaceAltSetting(
                handle, device.libusbInterface(interfaceNumber, Host.current()), alternateSetting);
        // libusb has no code for a bus that is full: Linux's ENOSPC comes out as "other", as does a stall.
        // On Windows every refusal is "I/O".
        if (result == (Host.current() == Host.WINDOWS ? LibUsb.ERROR_IO : LibUsb.ERROR_OTHER)) {
            throw new LinkException(
                    LinkException.Reason.NO_BANDWIDTH,
                    "The camera's USB setting was refused. Try a port that it does not share with other devices.");
        }
        LibUsbErrors.check(result);
    }

    @Override
    public byte[] controlIn(UsbRequest request, int length, Duration timeout) throws LinkException {
        ByteBuffer buffer = buffer(length);
        byte[] reply = new byte[control(request, buffer, timeout)];
        buffer.get(0, reply);
        return reply;
    }

    @Override
    public void controlOut(UsbRequest request, byte[] data, Duration timeout) throws LinkException {
        control(request, buffer(data.length).put(0, data), timeout);
    }

    @Override
    public int bulkIn(int endpoint, byte[] into, int offset, int length, Duration timeout) throws LinkException {
        ByteBuffer buffer = buffer(length);
        transferred.put(0, 0);
        int result = LibUsb.bulkTransfer(handle, (byte) endpoint, buffer, transferred, millis(timeout));
        int count = transferred.get(0);
        if (result != LibUsb.ERROR_TIMEOUT || count == 0) {
            LibUsbErrors.check(result);
        }
        buffer.get(0, into, offset, count);
        return count;
    }

    @Override
    public void clearHalt(int endpoint) throws LinkException {
        LibUsbErrors.check(LibUsb.clearHalt(handle, (byte) endpoint));
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        return LibUsbIsochronousStream.start(context, handle, endpoint, packetBytes);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            claimed.forEach(number -> LibUsb.releaseInterface(handle, number));
            takenFromKernel.forEach(number -> LibUsb.attachKernelDriver(handle, number));
            closer.accept(handle);
        }
    }

    private int control(UsbRequest request, ByteBuffer data, Duration timeout) throws LinkException {
        return LibUsbErrors.check(LibUsb.controlTransfer(
                handle,
                (byte) request.type(),
                (byte) request.request(),
                (short) request.value(),
                (short) request.index(),
                data,
                millis(timeout)));
    }

    /** usb4java takes a transfer's length from its buffer's capacity, hence the slice. */
    private ByteBuffer buffer(int length) {
        if (scratch.capacity() < length) {
            scratch = ByteBuffer.allocateDirect(length);
        }
        return scratch.slice(0, length);
    }

    /** To libusb, zero means for ever. */
    private static long millis(Duration timeout) {
        return Math.max(1, timeout.toMillis());
    }
}
