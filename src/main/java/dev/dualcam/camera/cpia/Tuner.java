package dev.dualcam.camera.cpia;

import java.io.IOException;
import java.util.List;

/** Turns the user's settings into commands, all at once for a start or one at a time during a stream. */
final class Tuner {
    private static final int CONTRAST_STEP = 8;
    private static final int LOAD_GAINS = 1;
    private static final int AUTOMATIC_BALANCE = 2;
    private static final int FREEZE_GAINS = 3;
    private static final List<CpiaSetting> BALANCE_GAINS =
            List.of(CpiaSetting.RED, CpiaSetting.GREEN, CpiaSetting.BLUE);

    /** The compressor's control law is unpublished, so these are the values that Linux sends. */
    private static final int[] COMPRESSOR_TUNING = {3, 11, 1, 3, 2, 5, 3, 2};

    private static final int TARGET_QUALITY = 5;
    private static final int CHANGE_THRESHOLD = 6;

    private final CommandChannel commands;
    private final FirmwareVersion firmware;
    private final CpiaSettings settings;
    private final ExposureControl exposure;

    Tuner(CommandChannel commands, FirmwareVersion firmware, CpiaSettings settings) {
        this.commands = commands;
        this.firmware = firmware;
        this.settings = settings;
        exposure = new ExposureControl(commands, firmware, settings);
    }

    ExposureControl exposure() {
        return exposure;
    }

    /** Leaves compression off, so that the first frame is a reference. */
    void sendAll(Size size) throws IOException {
        commands.send(Command.SET_COMPRESSION, 0, 0);
        sendPicture();
        commands.send(Command.SET_FORMAT, size.isFromCif() ? 1 : 0, settings.get(CpiaSetting.CHROMA));
        commands.send(Command.SET_WINDOW, size.window());
        commands.send(Command.SET_THRESHOLDS, CHANGE_THRESHOLD, CHANGE_THRESHOLD);
        commands.send(Command.ECP_TIMING, 0);
        commands.sendData(Command.TUNE_COMPRESSION, COMPRESSOR_TUNING);
        sendRate(0);
        sendBalance();
        sendLamps();
    }

    /** Sends a setting that has just changed. */
    void send(CpiaSetting setting) throws IOException {
        switch (setting) {
            case UPPER_LAMP, LOWER_LAMP -> sendLamps();
            case CONTRAST, SATURATION -> sendPicture();
            case BRIGHTNESS -> {
                sendPicture();
                exposure.sendAntiFlicker();
            }
            case FRAME_RATE, SLOW_IN_DIM_LIGHT, AUTO_EXPOSURE, ANTI_FLICKER -> changeRate(0);
            case EXPOSURE, GAIN -> exposure.sendExposure();
            case AUTO_BALANCE, RED, GREEN, BLUE -> sendBalance();
            case COMPRESSION -> sendCompressionTarget();
            case DECIMATION, CHROMA, BANDWIDTH -> throw new IllegalArgumentException(setting + " needs a restart");
        }
    }

    /** Takes over what the camera's automatic loop has reached, so that switching it off does not make a jump. */
    void adoptAutomaticValues(CpiaSetting loop) throws IOException {
        if (loop == CpiaSetting.AUTO_EXPOSURE) {
            SensorExposure reached = exposure.read().unstepped(firmware);
            settings.put(CpiaSetting.EXPOSURE, reached.coarse());
            settings.put(CpiaSetting.GAIN, reached.gain());
        } else if (loop == CpiaSetting.AUTO_BALANCE) {
            int[] gains = commands.ask(Command.READ_BALANCE);
            for (int channel = 0; channel < BALANCE_GAINS.size(); channel++) {
                settings.put(BALANCE_GAINS.get(channel), gains[channel]);
            }
        }
    }

    /** Runs the sensor at the user's rate, halved this many times. */
    void changeRate(int halvings) throws IOException {
        exposure.read();
        sendRate(halvings);
    }

    void putLampsOut() throws IOException {
        if (settings.has(CpiaSetting.UPPER_LAMP)) {
            Lamps.set(commands, false, false);
        }
    }

    private void sendRate(int halvings) throws IOException {
        exposure.sendRate(halvings);
        exposure.sendExposure();
        sendCompressionTarget();
    }

    private void sendPicture() throws IOException {
        int contrast = (settings.get(CpiaSetting.CONTRAST) + CONTRAST_STEP / 2) / CONTRAST_STEP * CONTRAST_STEP;
        commands.send(
                Command.SET_PICTURE,
                settings.get(CpiaSetting.BRIGHTNESS),
                contrast,
                settings.get(CpiaSetting.SATURATION));
    }

    private void sendBalance() throws IOException {
        if (settings.isOn(CpiaSetting.AUTO_BALANCE)) {
            commands.send(Command.SET_BALANCE, AUTOMATIC_BALANCE);
            return;
        }
        // Drivers disagree on whether to freeze before loading or after.
        commands.send(Command.SET_BALANCE, FREEZE_GAINS);
        commands.send(
                Command.SET_BALANCE,
                LOAD_GAINS,
                settings.get(CpiaSetting.RED),
                settings.get(CpiaSetting.GREEN),
                settings.get(CpiaSetting.BLUE));
        commands.send(Command.SET_BALANCE, FREEZE_GAINS);
    }

    private void sendCompressionTarget() throws IOException {
        int aim = settings.get(CpiaSetting.COMPRESSION) == CpiaSettings.AIM_AT_FRAME_RATE ? 1 : 0;
        commands.send(Command.SET_COMPRESSION_TARGET, aim, (int) exposure.rate().perSecond(), TARGET_QUALITY);
    }

    private void sendLamps() throws IOException {
        if (settings.has(CpiaSetting.UPPER_LAMP)) {
            Lamps.set(commands, settings.isOn(CpiaSetting.UPPER_LAMP), settings.isOn(CpiaSetting.LOWER_LAMP));
        }
    }
}
