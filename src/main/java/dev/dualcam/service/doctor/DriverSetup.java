package dev.dualcam.service.doctor;

import dev.dualcam.common.OwnProgram;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.windows.DeviceManager;
import dev.dualcam.link.windows.WindowsException;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a camera its driver on Windows, by running {@link WinUsbInstaller} as an administrator. */
public final class DriverSetup {
    /** The installer's launcher for it. Windows' prompt then names Dualcam, and not Java. */
    private static final String LAUNCHER = "dualcam-driver.exe";
    /** What Java and its launchers exit with when they cannot start, or on a bug. */
    private static final int JAVA_FAILED = 1;

    private static final Duration RESTART_LIMIT = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(250);

    private final UsbBus bus;
    private final Ticker ticker;

    public DriverSetup(UsbBus bus) {
        this(bus, Ticker.SYSTEM);
    }

    DriverSetup(UsbBus bus, Ticker ticker) {
        this.bus = bus;
        this.ticker = ticker;
    }

    public boolean isOfferedFor(AttachedDevice camera) {
        return bus.deviceManager().isPresent() && WinUsbInstaller.supports(camera.id());
    }

    /** Returns the camera, perhaps at a new address, once it can be opened. A failure's message gives the reason. */
    public AttachedDevice run(AttachedDevice camera, Progress progress) throws IOException {
        DeviceManager windows = bus.deviceManager().orElseThrow();
        List<AttachedDevice> others =
                alike(camera.id()).stream().filter(each -> !each.equals(camera)).toList();
        try {
            int exitCode = windows.runElevated(command(instanceId(windows, camera.id())), progress);
            if (exitCode != 0) {
                throw new WindowsException(exitCode);
            }
        } catch (WindowsException failure) {
            throw new IOException(explain(failure), failure);
        }
        for (long startNanos = ticker.nanos(); !ticker.hasPassed(RESTART_LIMIT, startNanos); ticker.pause(POLL)) {
            progress.checkCancelled();
            for (AttachedDevice found : alike(camera.id())) {
                if (!others.contains(found) && hasDriver(found)) {
                    return found;
                }
            }
        }
        throw new IOException("Windows installed the driver, but the camera does not open yet. Unplug it, and plug it"
                + " into the same port again.");
    }

    /** libusb does not give instance ids, so of several alike, the one most in need is taken. */
    private static String instanceId(DeviceManager windows, UsbId id) throws IOException {
        return windows.usbDevices().stream()
                .filter(device -> WinUsbInstaller.usbIdOf(device.instanceId()).equals(Optional.of(id)))
                .min(Comparator.comparing(
                                (DeviceManager.Device device) -> device.driver().isPresent())
                        .thenComparing(
                                device -> WinUsbInstaller.otherDriverOf(device).isEmpty()))
                .orElseThrow(() -> new WindowsException(WindowsException.ERROR_DEVICE_NOT_CONNECTED))
                .instanceId();
    }

    private static List<String> command(String instanceId) {
        List<String> program = OwnProgram.launcher(LAUNCHER)
                .map(List::of)
                .orElseGet(() -> OwnProgram.java(List.of(), WinUsbInstaller.class.getName()));
        return Stream.concat(program.stream(), Stream.of(instanceId)).toList();
    }

    private List<AttachedDevice> alike(UsbId id) {
        try {
            return bus.devices().stream()
                    .filter(device -> device.id().equals(id))
                    .toList();
        } catch (LinkException whileADeviceRestarts) {
            return List.of();
        }
    }

    /** Sends the camera nothing. */
    private boolean hasDriver(AttachedDevice camera) {
        try {
            bus.open(camera).close();
            return true;
        } catch (LinkException failure) {
            // The window may have been quicker to open it.
            return failure.reason() == LinkException.Reason.BUSY;
        }
    }

    private static String explain(WindowsException failure) {
        return switch (failure.code()) {
            case WindowsException.ERROR_CANCELLED -> "Windows' prompt was declined, so nothing was changed.";
            case WindowsException.ERROR_REQUEST_REFUSED -> "The camera keeps the driver that it had, as you chose.";
            case WindowsException.ERROR_DEVICE_NOT_CONNECTED ->
                "The camera was unplugged before it was set up. Plug it in again.";
            case WindowsException.ERROR_NO_COMPAT_DRIVERS ->
                "This Windows lacks the general WinUSB driver, which came with Windows 8.";
            case WindowsException.ERROR_SUCCESS_REBOOT_REQUIRED ->
                "Windows installed the driver, but could not restart the camera. Unplug it, and plug it into the same"
                        + " port again.";
            case JAVA_FAILED -> "The part of Dualcam that sets up the driver could not be started.";
            default -> "The driver could not be set up. " + failure.getMessage();
        };
    }
}
