package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.stv0680.protocol.ExposureMode;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import java.io.IOException;
import java.util.List;

/** Exposure and gain, each offered only in the exposure modes where the permission table allows it. */
final class ExposureControls {
    private static final String MODE = "exposure-mode";
    private static final String EXPOSURE = "exposure";
    private static final String GAIN = "gain";
    private static final List<ExposureMode> MODES =
            List.of(ExposureMode.AUTOMATIC, ExposureMode.FIXED_GAIN, ExposureMode.MANUAL);
    private static final int LONGEST_EXPOSURE_LINES = 310;
    private static final int HIGHEST_GAIN = 15;

    private final Protocol protocol;
    private ExposureMode mode = ExposureMode.AUTOMATIC;
    private int exposureLines = LONGEST_EXPOSURE_LINES / 2;
    private int gain;

    ExposureControls(Protocol protocol) {
        this.protocol = protocol;
    }

    List<Control> list() {
        return List.of(
                Control.choice(MODE, "Exposure", List.of("Automatic", "Fixed gain", "Manual"), MODES.indexOf(mode)),
                Control.range(EXPOSURE, "Exposure time", 1, LONGEST_EXPOSURE_LINES, exposureLines)
                        .enabledIf(mode == ExposureMode.MANUAL),
                Control.range(GAIN, "Gain", 0, HIGHEST_GAIN, gain).enabledIf(mode != ExposureMode.AUTOMATIC));
    }

    void set(String id, int value) throws IOException {
        switch (id) {
            case MODE -> {
                protocol.setExposureMode(MODES.get(value));
                mode = MODES.get(value);
            }
            case EXPOSURE -> exposureLines = value;
            case GAIN -> gain = value;
            default -> throw new IllegalArgumentException(id);
        }
        if (mode == ExposureMode.MANUAL) {
            protocol.setGainAndExposure(gain, 0, exposureLines);
        } else if (mode == ExposureMode.FIXED_GAIN) {
            protocol.setGain(gain);
        }
    }

    /** A camera left on manual would spoil its owner's next pictures. */
    void restore() throws IOException {
        if (mode != ExposureMode.AUTOMATIC) {
            set(MODE, MODES.indexOf(ExposureMode.AUTOMATIC));
        }
    }
}
