package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import java.io.IOException;
import java.util.Locale;

/** The camera's firmware, and the limits that go with it. The minor version is binary: 1.20 is 1 and 20. */
record FirmwareVersion(int major, int minor, String compressor) {
    private static final int LAST_EARLY_MINOR = 2;

    static FirmwareVersion read(CommandChannel commands) throws IOException {
        int[] reply = commands.ask(Command.READ_VERSION);
        FirmwareVersion firmware = new FirmwareVersion(reply[0], reply[1], reply[2] + "." + reply[3]);
        if (firmware.major != 1) {
            throw new CameraException(
                    "This camera has firmware " + firmware.version() + ", and Dualcam drives only CPiA firmware 1.x.");
        }
        return firmware;
    }

    String version() {
        return String.format(Locale.ROOT, "%d.%02d", major, minor);
    }

    /** Whether this is 1.02 or older. */
    boolean isEarly() {
        return minor <= LAST_EARLY_MINOR;
    }

    /** As a power of two. */
    int highestGain() {
        return isEarly() ? 1 : 3;
    }

    int highestContrast() {
        return isEarly() ? 80 : 96;
    }

    int highestCoarseExposure() {
        return isEarly() ? 255 : 302;
    }
}
