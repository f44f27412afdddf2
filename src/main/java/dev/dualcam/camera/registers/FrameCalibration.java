package dev.dualcam.camera.registers;

import dev.dualcam.camera.Capability;
import dev.dualcam.media.RawFrame;
import java.io.IOException;

/** A chip that can set its gain and black level from a frame that was captured with its present settings. */
public interface FrameCalibration extends Capability {
    /**
     * What a calibration did.
     *
     * @param settled false if another frame, captured with the new settings, would improve them
     * @param summary a sentence or two for the user
     */
    record Outcome(boolean settled, String summary) {}

    Outcome calibrate(RawFrame frame) throws IOException;
}
