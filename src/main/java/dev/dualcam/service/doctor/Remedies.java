package dev.dualcam.service.doctor;

import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.WindowsDriver;
import dev.dualcam.service.doctor.Finding.Kind;
import dev.dualcam.service.doctor.Finding.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The advice for each diagnosis. */
final class Remedies {
    private Remedies() {}

    static Finding noCamera(List<SerialPorts.Port> ports) {
        List<Step> steps = new ArrayList<>(List.of(
                Step.of("Plug the camera in. It should beep twice; if not, try another cable, and no hub."),
                Step.of("Do not take its batteries out: its memory needs them to keep the pictures."),
                Step.of("If it has a USB id of its own, add that in Settings, or give --usb-id VENDOR:PRODUCT.")));
        String names = ports.stream().map(SerialPorts.Port::device).collect(Collectors.joining(", "));
        steps.add(Step.of("A camera on a serial cable is never looked for. Choose its port"
                + (ports.isEmpty() ? "" : " (" + names + ")") + " in the window, or give --camera serial:DEVICE."));
        return new Finding(Kind.NO_CAMERA, "No camera is plugged in by USB.", steps);
    }

    static Finding noUsbPermission(AttachedDevice device) {
        String rule = String.format(
                "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"%04x\", ATTR{idProduct}==\"%04x\", TAG+=\"uaccess\"",
                device.id().vendor(), device.id().product());
        return new Finding(
                Kind.NO_PERMISSION,
                "The camera is there, but you have no permission to open " + device.node() + ".",
                List.of(
                        Step.run(
                                "Add a udev rule that gives the logged-in user access:",
                                "echo '" + rule + "' | sudo tee -a /etc/udev/rules.d/70-dualcam-local.rules"),
                        Step.run("Load it:", "sudo udevadm control --reload && sudo udevadm trigger"),
                        Step.of("Unplug the camera and plug it in again. Its pictures stay.")));
    }

    static Finding noPortPermission(String device) {
        return new Finding(
                Kind.NO_PERMISSION,
                "You have no permission to open " + device + ".",
                List.of(
                        Step.run("Join the dialout group (uucp on Arch Linux):", "sudo usermod -aG dialout $USER"),
                        Step.of("Log out and in again.")));
    }

    static Finding inUse(List<String> holders) {
        if (holders.stream().anyMatch(name -> name.startsWith("gvfs"))) {
            return new Finding(
                    Kind.IN_USE,
                    "The desktop's photo mount (gvfs) holds the camera.",
                    List.of(Step.run("Eject the camera in the file manager, or run:", "gio mount -s gphoto2")));
        }
        String who = holders.isEmpty() ? "Another program" : "Another program (" + String.join(", ", holders) + ")";
        return new Finding(
                Kind.IN_USE,
                who + " holds the camera.",
                List.of(
                        Step.of(
                                "Close it. Look for another Dualcam, a photo importer, a scanner program or a virtual machine.")));
    }

    static Finding noDriver(AttachedDevice device, boolean canBeSetUp) {
        return new Finding(
                Kind.NO_DRIVER,
                "The camera is there, but Windows needs the "
                        + WindowsDriver.neededBy(device).title() + " driver for it.",
                canBeSetUp
                        ? List.of(
                                Step.run("Press \"Set up this camera\" in the window, or run:", "dualcam doctor --fix"))
                        : zadig(device));
    }

    static Finding setupFailed(AttachedDevice device, String reason) {
        return new Finding(Kind.NO_DRIVER, reason + " The camera can also be set up by hand.", zadig(device));
    }

    private static List<Step> zadig(AttachedDevice device) {
        String id = device.id().toString().toUpperCase(Locale.ROOT);
        return List.of(
                Step.of("Get Zadig from zadig.akeo.ie, start it, and choose Options, List All Devices."),
                Step.of("Pick the device whose USB id is " + id + ", and no other."),
                Step.of("Choose " + WindowsDriver.neededBy(device).title()
                        + ", and press Install Driver or Replace Driver."),
                Step.of("Plug the camera in again. Its pictures stay."));
    }
}
