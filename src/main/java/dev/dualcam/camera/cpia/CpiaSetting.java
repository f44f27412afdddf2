package dev.dualcam.camera.cpia;

import dev.dualcam.common.Ids;

/** What a user can set, in the order to show it. A control's id is the name here, in lower case with hyphens. */
enum CpiaSetting {
    UPPER_LAMP("Upper lamp", 1),
    LOWER_LAMP("Lower lamp", 0),
    BRIGHTNESS("Brightness", 50),
    CONTRAST("Contrast", 48),
    SATURATION("Saturation", 50),
    FRAME_RATE("Frames a second", 0),
    SLOW_IN_DIM_LIGHT("Slow down in dim light", 1),
    AUTO_EXPOSURE("Automatic exposure", 1),
    EXPOSURE("Exposure", SensorExposure.DEFAULT.coarse()),
    GAIN("Gain", SensorExposure.DEFAULT.gain()),
    ANTI_FLICKER("Anti-flicker", 0),
    AUTO_BALANCE("Automatic colour balance", 1),
    RED("Red", 32),
    GREEN("Green", 6),
    BLUE("Blue", 92),
    COMPRESSION("Compression aim", CpiaSettings.AIM_AT_FRAME_RATE),
    DECIMATION("Let it skip every other line", 0),
    CHROMA("Colour detail", 0),
    BANDWIDTH("USB bandwidth", 0);

    private final String label;
    private final int initial;

    CpiaSetting(String label, int initial) {
        this.label = label;
        this.initial = initial;
    }

    String id() {
        return Ids.of(this);
    }

    String label() {
        return label;
    }

    int initial() {
        return initial;
    }
}
