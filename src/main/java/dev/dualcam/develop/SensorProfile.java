package dev.dualcam.develop;

import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.profile.StuckPixels;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.KnownFlaws;
import java.util.List;

/**
 * Stored facts about a sensor and its lens. Start from {@link #DEFAULT}, and replace the parts that were measured.
 *
 * @param daylight the sensor's response to grey in daylight of about 5500 K, at the centre of the lens
 * @param stuckPixels at most one entry for each size of frame
 * @param stripes likewise
 * @param lights its response to grey under lights that it was calibrated in, which its owner is likely to meet again
 */
public record SensorProfile(
        Fact<ColourMatrix> matrix,
        Fact<Illuminant> daylight,
        Fact<Double> blackCode,
        Fact<LensShading> shading,
        Fact<List<StuckPixels>> stuckPixels,
        Fact<List<ColumnStripes>> stripes,
        Fact<List<Illuminant>> lights) {
    private static final double HIGHEST_BLACK = 64;

    public static final SensorProfile DEFAULT = new SensorProfile(
            Fact.assumed(
                    ColourMatrix.of(1.73, -0.56, -0.17, -0.30, 1.60, -0.30, -0.06, -0.61, 1.67),
                    "Typical of the published matrices of small sensors; none is known for the VV6410 or VV6501"),
            Fact.assumed(new Illuminant(1 / 1.097, 1 / 1.128), "The daylight gains that dcraw gave the STV680 VGA"),
            Fact.assumed((double) Codes.NOMINAL_BLACK, "The black level that old drivers subtract"),
            Fact.assumed(
                    LensShading.centred(0.24),
                    "A guess at a cheap lens, which loses a fifth of the light in its corners"),
            Fact.assumed(List.of(), "Found in each roll's pictures"),
            Fact.assumed(List.of(), "Found in each roll's pictures"),
            Fact.assumed(List.of(), "Found in each roll's pictures"));

    /** Throws {@link IllegalArgumentException} for a black level that no sensor has. */
    public SensorProfile {
        if (!(blackCode.value() >= 0 && blackCode.value() <= HIGHEST_BLACK)) {
            throw new IllegalArgumentException("a black level must be from 0 to 64");
        }
        stuckPixels = new Fact<>(List.copyOf(stuckPixels.value()), stuckPixels.measured(), stuckPixels.source());
        stripes = new Fact<>(List.copyOf(stripes.value()), stripes.measured(), stripes.source());
        lights = new Fact<>(List.copyOf(lights.value()), lights.measured(), lights.source());
    }

    /** What applies to frames of one size. */
    public KnownFlaws flaws(int width, int height) {
        return new KnownFlaws(
                blackCode,
                shading,
                stuckPixels.value().stream()
                        .filter(map -> map.width() == width && map.height() == height)
                        .flatMap(map -> map.positions().stream())
                        .toList(),
                stripes.value().stream()
                        .filter(columns -> columns.width() == width && columns.height() == height)
                        .findFirst());
    }

    public SensorProfile withMatrix(Fact<ColourMatrix> other) {
        return new SensorProfile(other, daylight, blackCode, shading, stuckPixels, stripes, lights);
    }

    public SensorProfile withDaylight(Fact<Illuminant> other) {
        return new SensorProfile(matrix, other, blackCode, shading, stuckPixels, stripes, lights);
    }

    public SensorProfile withBlackCode(Fact<Double> other) {
        return new SensorProfile(matrix, daylight, other, shading, stuckPixels, stripes, lights);
    }

    public SensorProfile withShading(Fact<LensShading> other) {
        return new SensorProfile(matrix, daylight, blackCode, other, stuckPixels, stripes, lights);
    }

    public SensorProfile withStuckPixels(Fact<List<StuckPixels>> other) {
        return new SensorProfile(matrix, daylight, blackCode, shading, other, stripes, lights);
    }

    public SensorProfile withStripes(Fact<List<ColumnStripes>> other) {
        return new SensorProfile(matrix, daylight, blackCode, shading, stuckPixels, other, lights);
    }

    public SensorProfile withLights(Fact<List<Illuminant>> other) {
        return new SensorProfile(matrix, daylight, blackCode, shading, stuckPixels, stripes, other);
    }
}
