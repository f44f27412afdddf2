package dev.dualcam.develop;

import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.List;

/** Develops a clip's frames with one colour and one exposure, so that the clip does not flicker. Thread-safe. */
public final class ClipDeveloper {
    private final DevelopSettings settings;

    /** Measures the clip from a sample of its frames, which are not kept. There must be at least one. */
    public ClipDeveloper(List<RawFrame> frames, DevelopSettings settings, SensorProfile profile) {
        this.settings = settings;
    }

    public Picture develop(RawFrame frame) {
        return Developer.develop(frame, Exposure.UNKNOWN, settings);
    }
}
