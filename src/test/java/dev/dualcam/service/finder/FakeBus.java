package dev.dualcam.service.finder;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** A USB bus with emulators, or devices that cannot be opened, plugged into it. */
public final class FakeBus implements UsbBus {
    public static final UsbId PEN_CAMERA = new UsbId(0x0553, 0x0202);

    public interface Opener {
        UsbLink open() throws LinkException;
    }

    private final Map<AttachedDevice, Opener> devices =
            new ConcurrentSkipListMap<>(Comparator.comparingInt(AttachedDevice::address));
    private int nextAddress = 2;

    public FakeBus plug(UsbId id, Opener opener) {
        devices.put(new AttachedDevice(1, nextAddress++, id), opener);
        return this;
    }

    /** A device whose descriptors the system knows without opening it. */
    public FakeBus plugDescribed(UsbLink link) throws LinkException {
        devices.put(
                new AttachedDevice(1, nextAddress++, link.id(), AlternateSetting.allIn(link.configurationDescriptor())),
                () -> link);
        return this;
    }

    public FakeBus plugRefusing(UsbId id, LinkException.Reason reason) {
        return plug(id, () -> {
            throw new LinkException(reason, "Refused.");
        });
    }

    public void unplugAll() {
        devices.clear();
    }

    public CameraFinder finder(UsbId... extraIds) {
        return new CameraFinder(this, () -> List.of(extraIds));
    }

    @Override
    public List<AttachedDevice> devices() {
        return List.copyOf(devices.keySet());
    }

    @Override
    public UsbLink open(AttachedDevice device) throws LinkException {
        return devices.get(device).open();
    }

    @Override
    public void awaitChange(Duration limit) throws IOException {
        Threads.pause(Duration.ofMillis(5));
    }
}
