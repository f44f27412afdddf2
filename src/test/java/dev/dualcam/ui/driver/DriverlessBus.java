package dev.dualcam.ui.driver;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A bus as Windows shows it: a camera is listed, and cannot be opened until it has a driver. */
final class DriverlessBus implements UsbBus {
    volatile boolean hasDriver;
    volatile LinkException listFailure;

    private volatile List<AttachedDevice> devices = List.of();
    private volatile UsbLink camera;
    private int lastAddress;

    void plugIn(UsbLink link) throws LinkException {
        camera = link;
        List<AlternateSetting> settings = AlternateSetting.allIn(link.configurationDescriptor());
        devices = List.of(new AttachedDevice(1, ++lastAddress, link.id(), settings));
    }

    @Override
    public List<AttachedDevice> devices() throws LinkException {
        LinkException failure = listFailure;
        if (failure != null) {
            throw failure;
        }
        return devices;
    }

    @Override
    public UsbLink open(AttachedDevice device) throws LinkException {
        if (!hasDriver) {
            throw new LinkException(LinkException.Reason.NO_DRIVER, "No driver.");
        }
        return camera;
    }

    @Override
    public void awaitChange(Duration limit) throws IOException {
        Threads.pause(Duration.ofMillis(20));
    }
}
