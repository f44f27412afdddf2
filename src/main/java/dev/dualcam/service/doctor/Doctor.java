package dev.dualcam.service.doctor;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.BadAddressException;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.service.finder.LookAlikes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tries to open cameras, and explains what stands in the way. It changes nothing that a camera stores. */
public final class Doctor {
    private final CameraFinder finder;
    private final DriverSetup setup;
    private final Path processes;

    public Doctor(CameraFinder finder) {
        this(finder, Path.of("/proc"));
    }

    Doctor(CameraFinder finder, Path processes) {
        this.finder = finder;
        this.setup = new DriverSetup(finder.bus());
        this.processes = processes;
    }

    /** For {@link CameraAddress#ANY_USB}, a finding for each camera and look-alike. Never empty. This can take seconds. */
    public List<Finding> examine(CameraAddress address, Trace trace) throws BadAddressException {
        return findings(address, camera -> tryToOpen(camera, trace));
    }

    /** The same, after setting up the Windows driver of each camera that lacks it. */
    public List<Finding> fix(CameraAddress address, Trace trace, Progress progress) throws BadAddressException {
        return findings(address, camera -> tryToSetUp(camera, trace, progress));
    }

    private interface Trial {
        Finding of(CameraAddress camera) throws BadAddressException;
    }

    private List<Finding> findings(CameraAddress address, Trial trial) throws BadAddressException {
        List<Finding> findings = new ArrayList<>();
        if (!address.equals(CameraAddress.ANY_USB)) {
            return List.of(trial.of(address));
        }
        try {
            for (FoundCamera camera : finder.attached()) {
                findings.add(trial.of(camera.address()));
            }
            for (AttachedDevice device : finder.bus().devices()) {
                LookAlikes.explain(device.id())
                        .ifPresent(why -> findings.add(new Finding(Finding.Kind.LOOK_ALIKE, why, List.of())));
            }
        } catch (LinkException noUsb) {
            findings.add(explain(address, noUsb));
        }
        return findings.isEmpty() ? List.of(Remedies.noCamera(finder.serialPorts())) : findings;
    }

    /** What a failure to open this address means. */
    public Finding explain(CameraAddress address, IOException failure) {
        String message = Failures.describe(failure);
        if (!(failure instanceof LinkException link)) {
            return new Finding(Finding.Kind.NO_ANSWER, message, List.of());
        }
        Optional<AttachedDevice> device = usbCamera(address).map(FoundCamera::device);
        boolean serial = address.equals(CameraAddress.serial(address.detail()));
        return switch (link.reason()) {
            case NO_PERMISSION ->
                device.map(Remedies::noUsbPermission)
                        .orElse(
                                serial
                                        ? Remedies.noPortPermission(address.detail())
                                        : new Finding(Finding.Kind.NO_PERMISSION, message, List.of()));
            case BUSY ->
                Remedies.inUse(DeviceHolders.of(device.map(AttachedDevice::node).orElse(address.detail()), processes));
            case NO_DRIVER ->
                device.map(camera -> Remedies.noDriver(camera, setup.isOfferedFor(camera)))
                        .orElse(new Finding(Finding.Kind.NO_DRIVER, message, List.of()));
            case NOT_FOUND, NO_LIST, UNPLUGGED -> new Finding(Finding.Kind.NO_CAMERA, message, List.of());
            default -> new Finding(Finding.Kind.NO_ANSWER, message, List.of());
        };
    }

    private Finding tryToOpen(CameraAddress address, Trace trace) throws BadAddressException {
        try (CameraSession session = finder.open(address, trace)) {
            String simulated = session.isSimulated() ? " (simulated)" : "";
            return new Finding(
                    Finding.Kind.READY,
                    "The " + session.identity().name() + simulated + " at " + address + " is ready.",
                    List.of());
        } catch (BadAddressException misspelt) {
            throw misspelt;
        } catch (IOException failure) {
            return explain(address, failure);
        }
    }

    private Finding tryToSetUp(CameraAddress address, Trace trace, Progress progress) throws BadAddressException {
        Finding before = tryToOpen(address, trace);
        Optional<FoundCamera> camera = usbCamera(address)
                .filter(found -> before.kind() == Finding.Kind.NO_DRIVER && setup.isOfferedFor(found.device()));
        if (camera.isEmpty()) {
            return before;
        }
        progress.step("Setting up the " + camera.get().name() + ". Answer Windows' prompt");
        try {
            AttachedDevice ready = setup.run(camera.get().device(), progress);
            return tryToOpen(CameraAddress.usb(ready.bus(), ready.address()), trace);
        } catch (IOException failure) {
            return Remedies.setupFailed(camera.get().device(), Failures.describe(failure));
        }
    }

    /** The USB camera that an address means, if it is plugged in. */
    public Optional<FoundCamera> usbCamera(CameraAddress address) {
        if (!address.scheme().equals(CameraAddress.ANY_USB.scheme())) {
            return Optional.empty();
        }
        try {
            return finder.attached().stream()
                    .filter(camera ->
                            address.detail().isEmpty() || camera.address().equals(address))
                    .findFirst();
        } catch (LinkException noUsb) {
            return Optional.empty();
        }
    }
}
