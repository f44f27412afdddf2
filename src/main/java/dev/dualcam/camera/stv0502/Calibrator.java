package dev.dualcam.camera.stv0502;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.FrameCalibration;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.common.BadInputException;
import dev.dualcam.media.RawFrame;
import java.io.IOException;

/** Sets the black level so that no light reads 16, as the datasheet recommends, and the gain so that highlights fit. */
final class Calibrator implements FrameCalibration {
    /** Leaves room above for specular highlights and flicker. */
    private static final int TARGET_HIGHLIGHT = 235;

    private static final int CLIPPED = 255;

    /** A clipped frame cannot say how far over it is, so the gain is halved and another frame asked for. */
    private static final double CLIPPED_STEP_DB = -6;

    private static final double LEAST_SIGNAL_CODES = 4;

    /** Below this, rounding to whole codes is over 0.1 dB of the estimate. */
    private static final double RELIABLE_SIGNAL_CODES = 40;

    private final Registers registers;

    Calibrator(Registers registers) {
        this.registers = registers;
    }

    @Override
    public FrameCalibration.Outcome calibrate(RawFrame frame) throws IOException {
        RegisterValues before = registers.readAll();
        if (before.get(Stv0502Map.TEST_MODE) == Stv0502Map.TEST_ADC_INPUT) {
            throw new CameraException("In this test mode the converter does not see the CCD. Set test-mode to off,"
                    + " and capture another frame.");
        }
        int blackSetting = before.get(Stv0502Map.BLACK_LEVEL);
        FrameLevels levels = FrameLevels.measure(frame, blackSetting);
        double black = levels.black().orElse(blackSetting);
        double signal = levels.highlight() - black;
        if (signal < LEAST_SIGNAL_CODES) {
            throw new BadInputException(
                    "The frame is dark all over. Light the scene or raise the gain, and capture another.");
        }
        boolean clipped = levels.highlight() == CLIPPED;
        double wantedDb = TotalGain.decibels(before)
                + (clipped
                        ? CLIPPED_STEP_DB
                        : 20 * Math.log10((TARGET_HIGHLIGHT - Stv0502Map.RECOMMENDED_BLACK) / signal));
        int clampError = (int) Math.round(black - blackSetting);
        RegisterValues after = TotalGain.nearest(before, wantedDb)
                .with(Stv0502Map.BLACK_LEVEL, Stv0502Map.RECOMMENDED_BLACK - clampError);
        registers.change(before, after);

        String done = "Gain is now " + new TotalGain().show(after) + " and black level "
                + Stv0502Map.BLACK_LEVEL.show(after) + ".";
        boolean gainMoved = TotalGain.decibels(after) != TotalGain.decibels(before);
        // Noise and a low clamp are cut off at code 0, which hides the clamp's error.
        boolean blackHidden = blackSetting < Stv0502Map.RECOMMENDED_BLACK / 2;
        if (blackHidden || (gainMoved && (clipped || signal < RELIABLE_SIGNAL_CODES))) {
            return new FrameCalibration.Outcome(
                    false, done + " That is an estimate: capture another frame and calibrate again.");
        }
        if (wantedDb < TotalGain.LEAST_DB || wantedDb > TotalGain.MOST_DB) {
            String fault = wantedDb < TotalGain.LEAST_DB ? "too bright even for the lowest" : "dim even at the highest";
            return new FrameCalibration.Outcome(
                    true, done + " The scene is " + fault + " gain: change the light or the exposure.");
        }
        return new FrameCalibration.Outcome(true, done);
    }
}
