package dev.dualcam.develop.testing;

import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import java.util.List;
import java.util.function.BiFunction;

/** A simulated sensor under one light, with the true levels that only the baseline is told. */
public record Trial(
        String name, BiFunction<Picture, Long, RawFrame> sensor, double blackCode, List<Double> whiteCodes) {
    public static final int WIDTH = StillFormat.CIF.storedWidth();
    public static final int HEIGHT = StillFormat.CIF.storedHeight();

    public static List<Trial> all() {
        return List.of(
                emulated(
                        "emulator, no flaw but rounding",
                        SensorTraits.ideal().with(new SensorTraits.Optics(1, 1, Samples.OVERLAP, 0)),
                        1),
                emulated("emulator, gain 1, daylight", 1, 0.9, 0.76),
                emulated("emulator, gain 3, warm light", 3, 1.1, 0.5),
                emulated("emulator, gain 8, green cast", 8, 0.65, 0.7),
                other(
                        "other sensor, black 14, low noise",
                        new OtherSensor(14, List.of(150.0, 215.0, 190.0), 0.13, 1, 0.04)),
                other(
                        "other sensor, black 18, high noise",
                        new OtherSensor(18, List.of(170.0, 190.0, 110.0), 0.17, 3, 0.2)),
                other(
                        "other sensor, filters with no overlap",
                        new OtherSensor(14, List.of(150.0, 215.0, 190.0), 0, 1, 0.04)));
    }

    private static Trial emulated(String name, double gain, double red, double blue) {
        SensorTraits.Optics typical = SensorTraits.Optics.TYPICAL;
        SensorTraits.Optics optics = new SensorTraits.Optics(red, blue, typical.overlap(), typical.cornerLoss());
        return emulated(name, SensorTraits.typical(1).with(optics), gain);
    }

    private static Trial emulated(String name, SensorTraits traits, double gain) {
        Sensor sensor = new Sensor(traits, WIDTH, HEIGHT);
        double white = 0.9 * (Sensor.HIGHEST_CODE - Sensor.BLACK_CODE);
        return new Trial(
                name,
                (scene, number) -> sensor.capture(scene, 0.9 / gain, gain, number),
                Sensor.BLACK_CODE,
                List.of(
                        traits.optics().redResponse() * white,
                        white,
                        traits.optics().blueResponse() * white));
    }

    private static Trial other(String name, OtherSensor sensor) {
        return new Trial(name, sensor::capture, sensor.blackCode(), sensor.whiteCodes());
    }

    public RawFrame capture(Picture scene, long frameNumber) {
        return sensor.apply(scene, frameNumber);
    }

    public Picture baseline(RawFrame frame) {
        return Quality.middle(
                Quality.bilinear(frame, blackCode, whiteCodes),
                StillFormat.CIF.finalWidth(),
                StillFormat.CIF.finalHeight());
    }

    @Override
    public String toString() {
        return name;
    }
}
