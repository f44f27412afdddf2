package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.stv0680.protocol.Channel;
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

    // Both ranges are guesses, as the manual gives none: about a frame's worth of lines, and half of gain's byte.
    private static final int LONGEST_EXPOSURE_LINES = 300;
    private static final int HIGHEST_GAIN = 127;

    private final Protocol protocol;
    private ExposureMode mode = ExposureMode.AUTOMATIC;
    private int exposureLines = LONGEST_EXPOSURE_LINES / 2;
    private int gain;

    private boolean held;
    /** Set before the command is sent, since the camera may obey one whose reply is lost. */
    private boolean mayHaveLeftAutomatic;

    ExposureControls(Protocol protocol) {
        this.protocol = protocol;
    }

    List<Control> list() {
        return List.of(
                Control.choice(MODE, "Exposure", List.of("Automatic", "Fixed gain", "Manual"), MODES.indexOf(mode))
                        .enabledIf(!held),
                Control.range(EXPOSURE, "Exposure time", 1, LONGEST_EXPOSURE_LINES, exposureLines)
                        .enabledIf(mode == ExposureMode.MANUAL),
                Control.range(GAIN, "Gain", 0, HIGHEST_GAIN, gain).enabledIf(mode != ExposureMode.AUTOMATIC));
    }

    void set(String id, int value) throws IOException {
        switch (id) {
            case MODE -> {
                enter(held ? ExposureMode.MANUAL : MODES.get(value));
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

    /** Manual exposure keeps the values that automatic exposure last chose, until it is sent others. */
    void hold(boolean nowHeld) throws IOException {
        enter(nowHeld ? ExposureMode.MANUAL : mode);
        held = nowHeld;
    }

    /** Holds the exposure where it is for one grab, which the camera then cannot refuse for its light. */
    <T> T whileHeld(Channel.Attempt<T> grab) throws IOException {
        try {
            enter(ExposureMode.MANUAL);
            return grab.run();
        } finally {
            hold(held);
        }
    }

    /** A camera left on manual would spoil its owner's next pictures. */
    void restore() {
        if (mayHaveLeftAutomatic) {
            Faults.tidy("restore automatic exposure", () -> enter(ExposureMode.AUTOMATIC));
        }
    }

    private void enter(ExposureMode next) throws IOException {
        mayHaveLeftAutomatic = true;
        protocol.setExposureMode(next);
        mayHaveLeftAutomatic = next != ExposureMode.AUTOMATIC;
    }
}
