package dev.dualcam.camera.cpia;

import java.io.IOException;

/** Sends the settings that hang together: sensor rate, exposure and anti-flicker. */
final class ExposureControl {
    private static final int LOAD_VALUES = 1;
    private static final int AUTOMATIC = 2;
    private static final int NOT_AUTOMATIC = 3;
    private static final int CENTRE_WEIGHTED = 1;

    /** Sharpening and offsets for each of the four gains, as Linux sends them. */
    private static final int[] APERTURE = {0x18, 0x16, 0x24, 0x34};

    private static final int[] APERTURE_WITH_ANTI_FLICKER = {0x18, 0x18, 0x16, 0x14};
    private static final int[] VL_OFFSETS = {0x14, 0x18, 0x1A, 0x1A};
    private static final int HIGHEST_OVER_EXPOSURE = 146;
    private static final int OVER_EXPOSURE_AT_BLACK = 191;

    private final CommandChannel commands;
    private final FirmwareVersion firmware;
    private final CpiaSettings settings;
    private SensorExposure lastKnown = SensorExposure.DEFAULT;
    private int slowdown;

    ExposureControl(CommandChannel commands, FirmwareVersion firmware, CpiaSettings settings) {
        this.commands = commands;
        this.firmware = firmware;
        this.settings = settings;
    }

    /** The user's rate, less any halvings for dim light. */
    SensorRate rate() {
        SensorRate chosen = SensorRate.ALL.get(settings.get(CpiaSetting.FRAME_RATE));
        return new SensorRate(chosen.from30(), chosen.divider() + slowdown);
    }

    int slowdown() {
        return slowdown;
    }

    void sendRate(int halvings) throws IOException {
        slowdown = halvings;
        commands.send(Command.SET_SENSOR_RATE, rate().divider(), rate().from30() ? 1 : 0);
    }

    /** Reads what automatic exposure has come to, so that manual exposure, or the next stream, starts from there. */
    SensorExposure read() throws IOException {
        lastKnown = SensorExposure.parse(commands.ask(Command.READ_EXPOSURE));
        return lastKnown;
    }

    void sendExposure() throws IOException {
        boolean antiFlicker = settings.isActive(CpiaSetting.ANTI_FLICKER);
        if (settings.isOn(CpiaSetting.AUTO_EXPOSURE)) {
            SensorExposure start =
                    antiFlicker ? lastKnown.inStepsOf(flickerStep(), firmware) : lastKnown.unstepped(firmware);
            load(start, antiFlicker && firmware.isEarly() ? 0 : 1);
            setMode(AUTOMATIC, start);
        } else {
            // Whether loading values stops the automatic loop, or starts it, is unknown; this order covers both.
            lastKnown = new SensorExposure(settings.get(CpiaSetting.GAIN), settings.get(CpiaSetting.EXPOSURE), 1);
            setMode(NOT_AUTOMATIC, lastKnown);
            load(lastKnown, 1);
            setMode(NOT_AUTOMATIC, lastKnown);
        }
        commands.send(Command.SET_APERTURE, antiFlicker ? APERTURE_WITH_ANTI_FLICKER : APERTURE);
        commands.send(Command.SET_VL_OFFSETS, VL_OFFSETS);
        sendAntiFlicker();
    }

    void sendAntiFlicker() throws IOException {
        int limit = Math.min(HIGHEST_OVER_EXPOSURE, OVER_EXPOSURE_AT_BLACK - settings.get(CpiaSetting.BRIGHTNESS));
        commands.send(
                Command.SET_ANTI_FLICKER, settings.isActive(CpiaSetting.ANTI_FLICKER) ? 1 : 0, flickerStep(), limit);
    }

    /** Firmware 1.02 drops anti-flicker in bright light, which shows as an exposure out of step, and never resumes. */
    void resumeAntiFlicker(int coarseInHeader) throws IOException {
        int step = flickerStep();
        boolean dropped =
                firmware.isEarly() && settings.isActive(CpiaSetting.ANTI_FLICKER) && coarseInHeader % step <= step - 3;
        if (dropped && coarseInHeader > step + SensorExposure.STEP_MARGIN_LINES) {
            read();
            sendExposure();
        }
    }

    private int flickerStep() {
        return rate().flickerStep(settings.get(CpiaSetting.ANTI_FLICKER) == CpiaSettings.MAINS_60_HZ);
    }

    private void load(SensorExposure values, int compensationMode) throws IOException {
        int gainCeiling = firmware.highestGain() + 1;
        commands.sendData(
                Command.SET_EXPOSURE, values.toData(), gainCeiling, LOAD_VALUES, compensationMode, CENTRE_WEIGHTED);
    }

    private void setMode(int mode, SensorExposure values) throws IOException {
        commands.sendData(Command.SET_EXPOSURE, values.toDataWithoutCompensation(), 0, mode);
    }
}
