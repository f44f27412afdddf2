package dev.dualcam.service.doctor;

import dev.dualcam.link.host.NativeLibraries;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.WindowsDriver;
import dev.dualcam.link.windows.DeviceManager;
import dev.dualcam.link.windows.WindowsException;
import dev.dualcam.service.finder.Families;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * All that runs as an administrator. It takes a device's instance id, binds Windows' own WinUSB driver to that device,
 * and exits with one of Windows' error codes. It follows Microsoft's "WinUSB (Winusb.sys) Installation".
 */
public final class WinUsbInstaller {
    /** Any GUID would do, but libusb 1.0.22 finds a device only if it has exactly one. */
    private static final String INTERFACE_GUID = "{5D1E7B0C-93A4-4F6E-8C27-6B0A4D3F91E8}";

    private static final String USB_DEVICE_CLASS = "{88BAE032-5A81-49f0-BC3D-A4FF138216D6}";
    private static final String GENERIC_DRIVER = "USB\\MS_COMP_WINUSB";
    /** A whole device. One function of a composite device has more before the second backslash. */
    private static final Pattern INSTANCE_ID =
            Pattern.compile("(?i)USB\\\\VID_(\\p{XDigit}{4})&PID_(\\p{XDigit}{4})\\\\[\\w&.-]+");

    private WinUsbInstaller() {}

    public static void main(String[] arguments) throws IOException {
        NativeLibraries.unpackWhereJavaCanLoad();
        System.exit(run(DeviceManager.system(), List.of(arguments)));
    }

    /** Returns the exit code. */
    public static int run(DeviceManager windows, List<String> arguments) throws IOException {
        try {
            if (arguments.size() != 1
                    || usbIdOf(arguments.get(0))
                            .filter(WinUsbInstaller::supports)
                            .isEmpty()) {
                return WindowsException.ERROR_NOT_SUPPORTED;
            }
            return install(windows, arguments.get(0));
        } catch (WindowsException failure) {
            return failure.code();
        }
    }

    /** Not the ids that the user has added: one mistyped digit there could name a keyboard. */
    static boolean supports(UsbId id) {
        return Families.all().stream().anyMatch(family -> family.usbModels().containsKey(id))
                && WindowsDriver.neededBy(new AttachedDevice(0, 0, id)) == WindowsDriver.WINUSB;
    }

    static Optional<UsbId> usbIdOf(String instanceId) {
        return Optional.of(INSTANCE_ID.matcher(instanceId))
                .filter(Matcher::matches)
                .map(parts -> new UsbId(Integer.parseInt(parts.group(1), 16), Integer.parseInt(parts.group(2), 16)));
    }

    static Optional<String> otherDriverOf(DeviceManager.Device device) {
        return device.driver().filter(name -> !name.equalsIgnoreCase(WindowsDriver.WINUSB.title()));
    }

    private static int install(DeviceManager windows, String instanceId) throws IOException {
        DeviceManager.Device device = windows.usbDevices().stream()
                .filter(present -> present.instanceId().equalsIgnoreCase(instanceId))
                .findFirst()
                .orElseThrow(() -> new WindowsException(WindowsException.ERROR_DEVICE_NOT_CONNECTED));
        Optional<String> other = otherDriverOf(device);
        if (other.isPresent()
                && !windows.confirm("This camera already has a driver, \"" + other.get() + "\". Programs that use"
                        + " that driver will no longer find the camera.\n\nReplace it with Windows' WinUSB driver?")) {
            return WindowsException.ERROR_REQUEST_REFUSED;
        }
        try (DeviceManager.Installation installation = windows.open(instanceId)) {
            return bind(installation) ? WindowsException.ERROR_SUCCESS_REBOOT_REQUIRED : 0;
        }
    }

    /** After a failure the device has the class and the GUIDs that it had. */
    private static boolean bind(DeviceManager.Installation device) throws IOException {
        List<String> guids = device.interfaceGuids();
        Optional<String> setupClass = device.setupClass();
        device.setInterfaceGuids(List.of(INTERFACE_GUID));
        try {
            device.setSetupClass(Optional.of(USB_DEVICE_CLASS));
            List<String> drivers = device.listDrivers("winusb.inf");
            return device.install(IntStream.range(0, drivers.size())
                    .filter(index -> drivers.get(index).equalsIgnoreCase(GENERIC_DRIVER))
                    .findFirst()
                    .orElseThrow(() -> new WindowsException(WindowsException.ERROR_NO_COMPAT_DRIVERS)));
        } catch (IOException failure) {
            try {
                device.setInterfaceGuids(guids);
                device.setSetupClass(setupClass);
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }
}
