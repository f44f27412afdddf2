package dev.dualcam.link.usb;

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

    /** Its device file on Linux. */
    public String node() {
        return String.format(Locale.ROOT, "/dev/bus/usb/%03d/%03d", bus, address);
    }
}
