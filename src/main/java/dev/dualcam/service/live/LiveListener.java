package dev.dualcam.service.live;

import dev.dualcam.camera.Control;
import java.io.IOException;
import java.util.List;

/** Hears from a feed, on the camera's thread. Nothing here may wait, or the camera's next frame would. */
@FunctionalInterface
public interface LiveListener {
    void frame(LiveFrame frame);

    /** The stream has begun, or its controls or their values have changed. */
    default void controls(List<Control> controls) {}

    /** The camera's own snapshot button was pressed. */
    default void buttonPressed() {}

    /** A control could not be set. The stream goes on. */
    default void refused(IOException failure) {}
}
