package dev.dualcam.sdk;

import java.awt.image.BufferedImage;
import java.io.IOException;

/** Receives live pictures. */
@FunctionalInterface
public interface FrameHandler {
    /**
     * Handles the newest frame. Frames that arrive meanwhile are skipped, so a slow handler never lags.
     *
     * @param image a new sRGB image, which the handler may keep
     * @return whether to go on
     * @throws IOException to end the stream with that failure
     */
    boolean onFrame(BufferedImage image) throws IOException;
}
