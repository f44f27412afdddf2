package dev.dualcam.develop.sensor;

import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.LensShading;
import java.util.List;
import java.util.Optional;

/**
 * What a profile says about frames of one size.
 *
 * @param stuckPixels each y * width + x
 */
public record KnownFlaws(
        Fact<Double> blackCode,
        Fact<LensShading> shading,
        List<Integer> stuckPixels,
        Optional<ColumnStripes> stripes) {}
