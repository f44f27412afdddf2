package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AlternateSetting.Endpoint;
import dev.dualcam.link.windows.DeviceManager;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.usb4java.ConfigDescriptor;
import org.usb4java.Context;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.DeviceList;
import org.usb4java.HotplugCallbackHandle;
import org.usb4java.InterfaceDescriptor;
import org.usb4java.LibUsb;
import org.usb4java.LoaderException;

/** The bus as libusb sees it. Listing and opening take turns, as on Windows two listings at once corrupt its tables. */
final class LibUsbBus implements UsbBus {
    static final LibUsbBus INSTANCE = new LibUsbBus();

    private final DeviceListing listing = new DeviceListing();
    private @Nullable Context transfers;
    /** Waiting for hot-plug events in the context of the transfers would contend for its event lock. */
    private @Nullable Context hotplug;

    private int openHandles;

    private LibUsbBus() {}

    @Override
    public synchronized List<AttachedDevice> devices() throws LinkException {
        Context context = transferContext();
        List<AttachedDevice> found = new ArrayList<>();
        if (context != null) {
            DeviceList list = list(context);
            try {
                list.forEach(device -> found.add(describe(device)));
            } finally {
                LibUsb.freeDeviceList(list, true);
            }
        }
        return listing.steady(found);
    }

    @Override
    public synchronized UsbLink open(AttachedDevice wanted) throws LinkException {
        // libusb looks for libusbK's DLL only as it starts, and the user may have installed that since.
        if (Host.current() == Host.WINDOWS && openHandles == 0 && transfers != null) {
            LibUsb.exit(transfers);
            transfers = null;
        }
        Context context = transferContext();
        if (context == null) {
            throw LinkException.unplugged();
        }
        DeviceList list = list(context);
        try {
            for (Device device : list) {
                AttachedDevice found = describe(device);
                if (found.isSameAs(wanted)) {
                    DeviceHandle handle = new DeviceHandle();
                    LibUsbErrors.checkOpening(LibUsb.open(device, handle), wanted, Host.current());
                    openHandles++;
                    AttachedDevice opened = found.settings().isEmpty() ? wanted : found;
                    return new LibUsbLink(new NativeHandle(this, context, handle, opened), opened, Host.current());
                }
            }
            throw LinkException.unplugged();
        } finally {
            LibUsb.freeDeviceList(list, true);
        }
    }

    /** libusb keeps one object for an open device, even if macOS gives that a new address. */
    synchronized boolean lists(Context context, Device open) throws LinkException {
        DeviceList list = list(context);
        try {
            return StreamSupport.stream(list.spliterator(), false).anyMatch(open::equals);
        } finally {
            LibUsb.freeDeviceList(list, true);
        }
    }

    /** Closing frees the device's entry in the tables that a listing walks. */
    synchronized void close(DeviceHandle handle) {
        LibUsb.close(handle);
        openHandles--;
    }

    @Override
    public Optional<DeviceManager> deviceManager() {
        return Host.current() == Host.WINDOWS ? Optional.of(DeviceManager.system()) : Optional.empty();
    }

    @Override
    public void awaitChange(Duration limit) throws IOException {
        Context context = hotplugContext();
        if (context == null || LibUsb.handleEventsTimeout(context, limit.toNanos() / 1000) < 0) {
            Threads.pause(limit);
        }
    }

    private synchronized @Nullable Context transferContext() throws LinkException {
        if (transfers == null) {
            transfers = start();
        }
        return transfers;
    }

    private synchronized @Nullable Context hotplugContext() throws LinkException {
        if (hotplug == null && transferContext() != null && LibUsb.hasCapability(LibUsb.CAP_HAS_HOTPLUG)) {
            hotplug = start();
            if (hotplug != null) {
                // The event itself is all that matters: it ends the wait, and the caller lists the devices again.
                LibUsb.hotplugRegisterCallback(
                        hotplug,
                        LibUsb.HOTPLUG_EVENT_DEVICE_ARRIVED | LibUsb.HOTPLUG_EVENT_DEVICE_LEFT,
                        0,
                        LibUsb.HOTPLUG_MATCH_ANY,
                        LibUsb.HOTPLUG_MATCH_ANY,
                        LibUsb.HOTPLUG_MATCH_ANY,
                        (context, device, event, data) -> 0,
                        null,
                        new HotplugCallbackHandle());
            }
        }
        return hotplug;
    }

    /** Null on a computer with no USB at all, such as a container, where libusb refuses to start. */
    private static @Nullable Context start() throws LinkException {
        try {
            Context context = new Context();
            return LibUsb.init(context) == LibUsb.SUCCESS ? context : null;
        } catch (LinkageError | LoaderException missing) {
            throw new LinkException(
                    LinkException.Reason.NO_DRIVER,
                    "Dualcam's USB library cannot be loaded (" + missing + "). "
                            + (Host.current() == Host.LINUX ? "Install libudev1, and check" : "Check")
                            + " that programs may run from the temporary folder.",
                    missing);
        }
    }

    private static DeviceList list(Context context) throws LinkException {
        DeviceList list = new DeviceList();
        DeviceListing.persist(() -> LibUsb.getDeviceList(context, list));
        return list;
    }

    private static AttachedDevice describe(Device device) {
        DeviceDescriptor descriptor = new DeviceDescriptor();
        LibUsb.getDeviceDescriptor(device, descriptor);
        UsbId id = new UsbId(Short.toUnsignedInt(descriptor.idVendor()), Short.toUnsignedInt(descriptor.idProduct()));
        return new AttachedDevice(LibUsb.getBusNumber(device), LibUsb.getDeviceAddress(device), id, settings(device));
    }

    /** From the copy of the descriptors that the system made when the device was plugged in. */
    private static List<AlternateSetting> settings(Device device) {
        ConfigDescriptor configuration = new ConfigDescriptor();
        if (LibUsb.getConfigDescriptor(device, (byte) 0, configuration) != LibUsb.SUCCESS) {
            return List.of();
        }
        try {
            return Stream.of(configuration.iface())
                    .flatMap(each -> Stream.of(each.altsetting()))
                    .map(LibUsbBus::setting)
                    .toList();
        } finally {
            LibUsb.freeConfigDescriptor(configuration);
        }
    }

    private static AlternateSetting setting(InterfaceDescriptor descriptor) {
        return new AlternateSetting(
                Byte.toUnsignedInt(descriptor.bInterfaceNumber()),
                Byte.toUnsignedInt(descriptor.bAlternateSetting()),
                Stream.of(descriptor.endpoint())
                        .map(each -> Endpoint.of(each.bEndpointAddress(), each.bmAttributes(), each.wMaxPacketSize()))
                        .toList());
    }
}
