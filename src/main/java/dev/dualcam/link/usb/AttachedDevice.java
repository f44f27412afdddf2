package dev.dualcam.link.usb;

import dev.dualcam.common.Host;
import dev.dualcam.link.usb.AlternateSetting.TransferType;
import java.util.List;
import java.util.Locale;

/**
 * A device on the bus, known without opening it or sending it anything.
 *
 * @param settings those of its first configuration, or none if the system has no copy of its descriptors
 */
public record AttachedDevice(int bus, int address, UsbId id, List<AlternateSetting> settings) {
    public AttachedDevice {
        settings = List.copyOf(settings);
    }

    /** A device whose descriptors are not known. */
    public AttachedDevice(int bus, int address, UsbId id) {
        this(bus, address, id, List.of());
    }

    /** Whether any of its settings has an endpoint of this type. */
    public boolean has(TransferType type) {
        return settings.stream().anyMatch(setting -> setting.has(type));
    }

    boolean isSameAs(AttachedDevice other) {
        return bus == other.bus && address == other.address && id.equals(other.id);
    }

    /**
     * What libusb wants for an interface. On Windows that is its place among the interfaces, which differs from its
     * number on a CPiA, whose only interface is number 1.
     */
    int libusbInterface(int number, Host host) {
        int place = settings.stream()
                .map(AlternateSetting::interfaceNumber)
                .distinct()
                .toList()
                .indexOf(number);
        return host == Host.WINDOWS && place >= 0 ? place : number;
    }

    /** Its device file on Linux. */
    public String node() {
        return String.format(Locale.ROOT, "/dev/bus/usb/%03d/%03d", bus, address);
    }
}
