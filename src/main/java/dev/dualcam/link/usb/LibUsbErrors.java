package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import org.usb4java.LibUsb;

/** libusb's result codes as exceptions that say what to do. */
public final class LibUsbErrors {
    private LibUsbErrors() {}

    /** Returns a result that is not an error. */
    public static int check(int result) throws LinkException {
        if (result >= 0) {
            return result;
        }
        throw switch (result) {
            case LibUsb.ERROR_NO_DEVICE -> LinkException.unplugged();
            case LibUsb.ERROR_TIMEOUT -> LinkException.timeout();
            case LibUsb.ERROR_PIPE -> LinkException.stall();
            case LibUsb.ERROR_OVERFLOW ->
                new LinkException(Reason.OVERFLOW, "The camera sent more than it announced. Plug it in again.");
            // Windows and macOS, for an endpoint that the selected setting lacks.
            case LibUsb.ERROR_NOT_FOUND ->
                new LinkException(
                        Reason.NOISE, "The camera did not take its USB setting. Unplug it, plug it in and try again.");
            default ->
                new LinkException(
                        Reason.NOISE,
                        "A USB transfer failed (libusb error " + result + "). Try another cable or port.");
        };
    }

    /** For opening and claiming, where the same codes have other causes. */
    static void checkOpening(int result, AttachedDevice device, Host host) throws LinkException {
        if (result == LibUsb.ERROR_ACCESS && host == Host.LINUX) {
            throw new LinkException(
                    Reason.NO_PERMISSION,
                    "No permission to open the camera at " + device.node()
                            + ". Run \"dualcam doctor\" for the udev rule that grants it.");
        }
        // Windows and macOS report a device that another program holds as "access denied".
        if (result == LibUsb.ERROR_BUSY || result == LibUsb.ERROR_ACCESS) {
            throw new LinkException(
                    Reason.BUSY,
                    "The camera is busy: another program is using it. Close that program"
                            + (host == Host.LINUX
                                    ? ", or eject the camera in the file manager; \"dualcam doctor\" can often name it."
                                    : ", which may be another Dualcam."));
        }
        if (host == Host.WINDOWS && (result == LibUsb.ERROR_NOT_SUPPORTED || result == LibUsb.ERROR_NOT_FOUND)) {
            throw new LinkException(
                    Reason.NO_DRIVER,
                    "Windows needs the " + WindowsDriver.neededBy(device).title()
                            + " driver for the camera. Run \"dualcam doctor --fix\".");
        }
        check(result);
    }
}
