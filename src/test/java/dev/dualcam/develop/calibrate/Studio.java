package dev.dualcam.develop.calibrate;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.util.List;

/** Calibration pictures from an emulated sensor that is unlike the default profile in every part. */
public final class Studio {
    public static final SensorTraits.Optics OPTICS = new SensorTraits.Optics(
            0.62, 0.8, ColourMatrix.of(0.62, 0.3, 0.08, 0.12, 0.6, 0.28, 0.1, 0.16, 0.74), 0.38);
    public static final SensorTraits TRAITS = SensorTraits.typical(7).with(OPTICS);
    public static final Studio QCIF = new Studio(StillFormat.QCIF, TRAITS);

    private final StillFormat format;
    public final Sensor sensor;

    public Studio(StillFormat format, SensorTraits traits) {
        this.format = format;
        sensor = new Sensor(traits, format.storedWidth(), format.storedHeight());
    }

    public Picture view(Scene scene) {
        return scene.view(0, format.storedWidth(), format.storedHeight());
    }

    public RawFrame shoot(Picture view, double light) {
        return sensor.capture(view, Lamp.SUN, light, 1, 1);
    }

    /** In the dark, a camera turns its gain up. */
    public RawFrame covered() {
        return sensor.capture(view(Scenes.coveredLens()), Lamp.SUN, 1, 3, 2);
    }

    public RawFrame sheet() {
        return shoot(view(Scenes.whiteSheet()), 1);
    }

    public RawFrame chart() {
        return shoot(view(Scenes.colourChecker()), 1);
    }

    /** The corners of the chart's card, in pixels. */
    public List<Point> corners() {
        return List.of(at(0.125, 0.2), at(0.875, 0.2), at(0.875, 0.8), at(0.125, 0.8));
    }

    public Point at(double x, double y) {
        return new Point(x * format.storedWidth(), y * format.storedHeight());
    }

    /** A developed roll of the lens covered, the sheet and the chart, in that order. */
    public Roll roll(Library library, RollCamera camera) throws IOException {
        try (RollEditors editors = new RollEditors();
                RollFiller filler = editors.newRoll(library, Manifest.Origin.LIVE, camera, RollOutput.DEFAULT)) {
            RollEntry.Source source = RollEntry.Source.of(EntryHeader.of(format, Exposure.UNKNOWN, 0));
            int number = 1;
            for (RawFrame frame : List.of(covered(), sheet(), chart())) {
                filler.add(number++, source, WireOrder.shuffle(frame));
            }
            return filler.finish(Progress.NONE);
        }
    }
}
