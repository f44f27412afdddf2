package dev.dualcam.develop;

import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/** Develops stills. Thread-safe; the frame is never changed. */
public final class Developer {
    private Developer() {}

    /** Develops a frame from its own evidence alone. */
    public static Picture develop(RawFrame frame, Exposure exposure, DevelopSettings settings) {
        return develop(frame, exposure, settings, new SensorProfile());
    }

    public static Picture develop(RawFrame frame, Exposure exposure, DevelopSettings settings, SensorProfile profile) {
        LiveDeveloper live = new LiveDeveloper();
        live.setSettings(settings.withGeometry(Geometry.UNCHANGED));
        return settings.geometry().apply(live.develop(frame));
    }

    /** Applies what still applies to a picture that the camera has already coloured. */
    public static Picture adjust(Picture picture, DevelopSettings settings) {
        return settings.geometry().apply(picture);
    }

    public static Calibration calibrate(RawFrame frame, DevelopSettings settings, SensorProfile profile) {
        return new Calibration(16, 254, 1, 1, 1, Region.kept(frame, settings.look()));
    }
}
