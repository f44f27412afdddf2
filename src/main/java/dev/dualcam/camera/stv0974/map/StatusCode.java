package dev.dualcam.camera.stv0974.map;

import java.util.Arrays;

/** What the status register reports (table 35). A write to the mode register clears it. */
public enum StatusCode {
    NO_ERROR(0x00, "no error", ""),
    SENSOR_SILENT(0x21, "sensor not responding", "Check the sensor's wiring and the clock setting."),
    SENSOR_BUSY(0x22, "sensor busy", "Try again."),
    WRONG_SENSOR(0x23, "incompatible sensor", "It works only with a VS6552."),
    JPEG_TOO_BIG(0x41, "JPEG too big", "Raise the JPEG size."),
    TIME_OUT(0x51, "time-out", "Try again.");

    private final int code;
    private final String description;
    private final String remedy;

    StatusCode(int code, String description, String remedy) {
        this.code = code;
        this.description = description;
        this.remedy = remedy;
    }

    /** A sentence for the user, for any code. */
    public static String explain(int code) {
        return Arrays.stream(values())
                .filter(status -> status.code == code)
                .map(status -> ("The STV0974 reports: " + status.description + ". " + status.remedy).strip())
                .findFirst()
                .orElse(String.format("The STV0974 reports the undocumented status 0x%02X.", code));
    }

    public int code() {
        return code;
    }

    String description() {
        return description;
    }
}
