package dev.dualcam.service.doctor;

import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.windows.DeviceManager;
import dev.dualcam.link.windows.WindowsException;
import dev.dualcam.service.finder.FakeBus;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Windows as Microsoft's documents describe it: a device is listed, and cannot be opened until it has a driver and one
 * interface GUID. The elevated program runs in this process.
 */
public final class FakeWindows implements UsbBus, DeviceManager {
    private static final int ACCESS_DENIED = 5;

    public final List<Port> ports = new CopyOnWriteArrayList<>();
    /** Each prompt, question and change. */
    public final List<String> events = new CopyOnWriteArrayList<>();

    public volatile boolean allowsElevation = true;
    public volatile LinkException listFailure;
    boolean elevated;
    boolean consents;
    boolean needsRestart;
    /** The change that is refused. */
    String failing = "";

    /** As in Windows 10, where the general driver is not the only one in the file. */
    List<String> inWinUsbInf = List.of("USB\\MS_COMP_ADB", "USB\\MS_COMP_WinUSB", "USB\\Class_FF&SubClass_42&Prot_01");

    private int lastAddress;

    /** A device, and what Windows has stored about it. */
    public final class Port implements Installation {
        public volatile Optional<String> driver = Optional.empty();
        public volatile List<String> guids = List.of();
        final String instanceId;
        Optional<String> setupClass = Optional.empty();

        private final FakeBus.Opener opener;
        private volatile AttachedDevice device;
        private List<String> listed = List.of();

        Port(FakeBus.Opener opener) throws LinkException {
            this.opener = opener;
            try (UsbLink link = opener.open()) {
                device = new AttachedDevice(
                        1, ++lastAddress, link.id(), AlternateSetting.allIn(link.configurationDescriptor()));
            }
            instanceId = String.format(
                    "USB\\VID_%04X&PID_%04X\\5&2F1A&0&%d",
                    device.id().vendor(), device.id().product(), lastAddress);
        }

        @Override
        public List<String> interfaceGuids() {
            return guids;
        }

        @Override
        public void setInterfaceGuids(List<String> next) throws IOException {
            change("guids");
            guids = next;
        }

        @Override
        public Optional<String> setupClass() {
            return setupClass;
        }

        @Override
        public void setSetupClass(Optional<String> guid) throws IOException {
            change("class");
            setupClass = guid;
        }

        @Override
        public List<String> listDrivers(String infName) throws IOException {
            change("list");
            boolean matches = infName.equals("winusb.inf")
                    && setupClass.orElse("").equalsIgnoreCase("{88bae032-5a81-49f0-bc3d-a4ff138216d6}");
            listed = matches ? inWinUsbInf : List.of();
            return listed;
        }

        /** The device restarts, and so gets a new address. */
        @Override
        public boolean install(int driverIndex) throws IOException {
            change("install " + listed.get(driverIndex));
            driver = Optional.of("WINUSB");
            device = new AttachedDevice(1, ++lastAddress, device.id(), device.settings());
            return needsRestart;
        }

        @Override
        public void close() {}

        private void change(String what) throws WindowsException {
            if (!elevated || (!failing.isEmpty() && what.startsWith(failing))) {
                throw new WindowsException(ACCESS_DENIED);
            }
            events.add(what);
        }
    }

    public Port plugIn(FakeBus.Opener opener) throws LinkException {
        Port port = new Port(opener);
        ports.add(port);
        return port;
    }

    @Override
    public List<AttachedDevice> devices() throws LinkException {
        LinkException failure = listFailure;
        if (failure != null) {
            throw failure;
        }
        return ports.stream().map(port -> port.device).toList();
    }

    @Override
    public UsbLink open(AttachedDevice device) throws LinkException {
        Port port = ports.stream()
                .filter(each -> each.device.equals(device))
                .findFirst()
                .orElseThrow(LinkException::unplugged);
        if (!port.driver.orElse("").equalsIgnoreCase("WinUSB") || port.guids.size() != 1) {
            throw new LinkException(LinkException.Reason.NO_DRIVER, "No driver.");
        }
        return port.opener.open();
    }

    @Override
    public Installation open(String instanceId) {
        return ports.stream()
                .filter(port -> port.instanceId.equalsIgnoreCase(instanceId))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Optional<DeviceManager> deviceManager() {
        return Optional.of(this);
    }

    @Override
    public void awaitChange(Duration limit) throws IOException {
        Threads.pause(Duration.ofMillis(20));
    }

    @Override
    public List<Device> usbDevices() {
        return ports.stream()
                .map(port -> new Device(port.instanceId, port.driver))
                .toList();
    }

    @Override
    public int runElevated(List<String> command, Progress progress) throws IOException {
        events.add("prompt");
        if (!allowsElevation) {
            throw new WindowsException(1223);
        }
        elevated = true;
        try {
            int start = command.indexOf(WinUsbInstaller.class.getName()) + 1;
            return WinUsbInstaller.run(this, command.subList(start, command.size()));
        } finally {
            elevated = false;
        }
    }

    @Override
    public boolean confirm(String question) {
        events.add(question);
        return consents;
    }
}
