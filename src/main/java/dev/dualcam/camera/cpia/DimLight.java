package dev.dualcam.camera.cpia;

import java.io.IOException;

/** Halves the sensor's rate when exposure can go no longer, and doubles it again when the light is back. */
final class DimLight {
    /** Checks that must agree, a second apart, so that a passing shadow changes nothing. */
    private static final int PATIENCE = 3;

    private static final int SLOWEST_DIVIDER = 2;
    private static final int DARK_MARGIN = 6;
    private static final int SPARE_EXPOSURE_LINES = 140;

    /** Scene level, blue compensation, gain and coarse exposure. */
    private static final int[] LIGHT_REGISTERS = {0x1E, 0x04, 0x09, 0x08};

    private final CommandChannel commands;
    private final FirmwareVersion firmware;
    private final CpiaSettings settings;
    private final Tuner tuner;
    private int lastWish;
    private int agreeing;

    DimLight(CommandChannel commands, FirmwareVersion firmware, CpiaSettings settings, Tuner tuner) {
        this.commands = commands;
        this.firmware = firmware;
        this.settings = settings;
        this.tuner = tuner;
    }

    void check() throws IOException {
        int wish = settings.isActive(CpiaSetting.SLOW_IN_DIM_LIGHT) ? wishedHalvings() : 0;
        agreeing = wish == lastWish ? agreeing + 1 : 1;
        lastWish = wish;
        if (wish != 0 && agreeing >= PATIENCE) {
            agreeing = 0;
            tuner.changeRate(tuner.exposure().slowdown() + wish);
        }
    }

    private int wishedHalvings() throws IOException {
        ExposureControl control = tuner.exposure();
        int level = commands.ask(Command.READ_PROCESSOR_REGISTERS, LIGHT_REGISTERS)[0];
        SensorExposure exposure = control.read();
        if (level < settings.get(CpiaSetting.BRIGHTNESS) - DARK_MARGIN) {
            // With anti-flicker on, exposure stops at a whole step, short of the firmware's limit.
            boolean exhausted = settings.isActive(CpiaSetting.ANTI_FLICKER)
                    || exposure.coarse() >= firmware.highestCoarseExposure();
            return exhausted && control.rate().divider() < SLOWEST_DIVIDER ? 1 : 0;
        }
        return exposure.coarse() <= SPARE_EXPOSURE_LINES && control.slowdown() > 0 ? -1 : 0;
    }
}
