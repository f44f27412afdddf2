package dev.dualcam.link.i2c;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** One device on an I2C bus, used by one thread at a time. */
public interface I2cLink extends AutoCloseable {
    /** Opens the device with this 7-bit address on a bus such as /dev/i2c-1. */
    static I2cLink open(Path bus, int address) throws LinkException {
        return attach(DeviceFile.open(bus), address);
    }

    /** Takes over an open i2c-dev file, and closes it if that fails. */
    static I2cLink attach(DeviceFile bus, int address) throws LinkException {
        return I2cDev.attach(bus, address);
    }

    /**
     * The first of these addresses at which a device answers. Each is asked with a read of one byte and no write, which
     * could change a device of another kind. The file stays open.
     */
    static OptionalInt firstAnswering(DeviceFile bus, List<Integer> addresses) {
        return addresses.stream()
                .mapToInt(Integer::intValue)
                .filter(address -> new I2cDev(bus, address).answers())
                .findFirst();
    }

    void write(byte[] bytes) throws LinkException;

    /** Writes, then reads after a repeated start, so that no other master can come between the two. */
    byte[] writeThenRead(byte[] bytes, int length) throws LinkException;

    @Override
    void close();
}
