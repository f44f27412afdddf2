package dev.dualcam.link.windows;

import dev.dualcam.common.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What Windows offers for changing a device's driver. A call that it refuses throws a {@link WindowsException}. */
public interface DeviceManager {
    /**
     * A USB device that is plugged in.
     *
     * @param instanceId names the model and the port, as in {@code USB\VID_0553&PID_0202\5&2F1A&0&3}
     * @param driver the name of its driver's service, if it has one
     */
    record Device(String instanceId, Optional<String> driver) {}

    /** One device, open for changes. These need an administrator's rights. */
    interface Installation extends AutoCloseable {
        /** The GUIDs under which programs find the device. */
        List<String> interfaceGuids() throws IOException;

        void setInterfaceGuids(List<String> guids) throws IOException;

        Optional<String> setupClass() throws IOException;

        void setSetupClass(Optional<String> guid) throws IOException;

        /** The hardware id of each driver for the device's class in one of Windows' own INF files, and in no other. */
        List<String> listDrivers(String infName) throws IOException;

        /** Installs one of the drivers just listed. Returns whether the device must be restarted before it works. */
        boolean install(int driverIndex) throws IOException;

        @Override
        void close();
    }

    /** For Windows only. */
    static DeviceManager system() {
        return new SystemDeviceManager();
    }

    List<Device> usbDevices() throws IOException;

    Installation open(String instanceId) throws IOException;

    /** Runs a program as an administrator, after Windows' own prompt, and returns its exit code. */
    int runElevated(List<String> command, Progress progress) throws IOException;

    /** Asks in a message box, where No is the default. */
    boolean confirm(String question);
}
