package dev.dualcam.service.live;

import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;

/**
 * One live frame. Nothing in it is reused, so any thread may keep it; none may change it.
 *
 * @param picture developed, mirrored and zoomed
 * @param source as the camera gave it
 * @param arrivalNanos on the clock of {@link System#nanoTime}
 */
public record LiveFrame(Picture picture, Frame source, MirrorAndZoom framing, long arrivalNanos) {}
