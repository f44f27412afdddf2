package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.usb4java.BufferUtils;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;

/** A real device, through libusb's blocking calls, so that only one transfer is ever queued. */
final class NativeHandle implements LibUsbHandle {
    private final LibUsbBus bus;
    private final Context context;
    private final DeviceHandle handle;
    private final AttachedDevice device;
    private final Set<Integer> claimed = new LinkedHashSet<>();
    private final Set<Integer> takenFromKernel = new LinkedHashSet<>();
    private final IntBuffer transferred = BufferUtils.allocateIntBuffer();
    private ByteBuffer scratch = ByteBuffer.allocateDirect(0);

    NativeHandle(LibUsbBus bus, Context context, DeviceHandle handle, AttachedDevice device) {
        this.bus = bus;
        this.context = context;
        this.handle = handle;
        this.device = device;
    }

    @Override
    public int claim(int interfaceNumber) {
        int number = device.libusbInterface(interfaceNumber, Host.current());
        // "Active" leaves out usbfs, so a camera that another program has claimed is never snatched from it.
        if (LibUsb.kernelDriverActive(handle, number) == 1 && LibUsb.detachKernelDriver(handle, number) == SUCCESS) {
            takenFromKernel.add(number);
        }
        int result = LibUsb.claimInterface(handle, number);
        // macOS leaves a vendor-class device unconfigured.
        if (result == NOT_FOUND && LibUsb.setConfiguration(handle, 1) == SUCCESS) {
            result = LibUsb.claimInterface(handle, number);
        }
        if (result != SUCCESS) {
            return result;
        }
        claimed.add(number);
        boolean lacksDriver = Host.current() == Host.WINDOWS
                && WindowsDriver.neededBy(device) == WindowsDriver.LIBUSBK
                && !LibUsbIsochronousStream.isSupported(handle);
        return lacksDriver ? LibUsb.ERROR_NOT_SUPPORTED : SUCCESS;
    }

    @Override
    public int release(int interfaceNumber) {
        return LibUsb.releaseInterface(handle, device.libusbInterface(interfaceNumber, Host.current()));
    }

    @Override
    public int selectSetting(int interfaceNumber, int alternateSetting) {
        return LibUsb.setInterfaceAltSetting(
                handle, device.libusbInterface(interfaceNumber, Host.current()), alternateSetting);
    }

    @Override
    public int control(UsbRequest request, byte[] data, Duration timeout) {
        ByteBuffer buffer = buffer(data.length).put(0, data);
        int result = LibUsb.controlTransfer(
                handle,
                (byte) request.type(),
                (byte) request.request(),
                (short) request.value(),
                (short) request.index(),
                buffer,
                millis(timeout));
        if (request.isInbound() && result > 0) {
            buffer.get(0, data, 0, result);
        }
        return result;
    }

    @Override
    public int bulkIn(int endpoint, ByteBuffer into, Duration timeout) {
        ByteBuffer buffer = buffer(into.remaining());
        transferred.put(0, 0);
        int result = LibUsb.bulkTransfer(handle, (byte) endpoint, buffer, transferred, millis(timeout));
        into.put(buffer.limit(transferred.get(0)));
        return result;
    }

    @Override
    public int clearHalt(int endpoint) {
        return LibUsb.clearHalt(handle, (byte) endpoint);
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        return LibUsbIsochronousStream.start(context, handle, endpoint, packetBytes);
    }

    @Override
    public boolean isListed() throws LinkException {
        return bus.lists(context, LibUsb.getDevice(handle));
    }

    @Override
    public void close() {
        claimed.forEach(number -> LibUsb.releaseInterface(handle, number));
        takenFromKernel.forEach(number -> LibUsb.attachKernelDriver(handle, number));
        bus.close(handle);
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
