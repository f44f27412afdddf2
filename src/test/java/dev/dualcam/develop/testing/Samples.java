package dev.dualcam.develop.testing;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;

/** Frames and entries for tests that need a picture but not a flawed one. */
public final class Samples {
    public static final RollCamera CAMERA = RollCamera.UNKNOWN;

    /** The filters that the default profile expects. */
    public static final ColourMatrix OVERLAP =
            SensorProfile.DEFAULT.matrix().value().inverse();

    private Samples() {}

    public static RawFrame capture(Picture scene, SensorTraits traits) {
        return new Sensor(traits, scene.width(), scene.height()).capture(scene, 1, 1, 0);
    }

    /** Through a sensor whose only flaw is a colour cast. */
    public static RawFrame cast(Picture scene, double redResponse, double blueResponse) {
        return capture(
                scene, SensorTraits.ideal().with(new SensorTraits.Optics(redResponse, blueResponse, OVERLAP, 0)));
    }

    /** The scene must have the size of a stored format. */
    public static Entry entry(Picture scene) {
        StillFormat format = StillFormat.storedAs(scene.width(), scene.height()).orElseThrow();
        return new Entry(EntryHeader.of(format, Exposure.UNKNOWN, 0), WireOrder.shuffle(cast(scene, 0.9, 0.75)));
    }

    public static Picture develop(RawFrame frame, DevelopSettings settings) {
        return Developer.develop(frame, Exposure.UNKNOWN, settings);
    }

    public static Picture develop(RawFrame frame) {
        return develop(frame, DevelopSettings.DEFAULT);
    }
}
