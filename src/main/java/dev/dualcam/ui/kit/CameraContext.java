package dev.dualcam.ui.kit;

import dev.dualcam.service.CameraSession;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;

/** For what works with the camera. */
public interface CameraContext extends WindowContext {
    /** The open camera, or null. Only the shell sets it, and the shell closes it. */
    ObjectProperty<@Nullable CameraSession> camera();

    /** Set by the Live screen while its stream holds the camera's thread, so that other screens can say why they wait. */
    BooleanProperty streaming();

    /** Fired by whoever has changed what the camera stores. */
    Signal cameraChanged();

    LossConsent consent();
}
