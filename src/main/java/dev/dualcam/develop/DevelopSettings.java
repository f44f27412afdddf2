package dev.dualcam.develop;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * Every edit of one picture. Start from {@link #DEFAULT} and use the {@code with} methods.
 *
 * @param fast whether to use the demosaic of live video
 * @param adjustments those that differ from their standard value; others are dropped, and wild ones clamped
 */
public record DevelopSettings(
        Look look,
        boolean fast,
        WhiteBalance whiteBalance,
        Metering metering,
        ToneCurve curve,
        Map<Adjustment, Integer> adjustments,
        Geometry geometry) {
    public static final DevelopSettings DEFAULT = new DevelopSettings(
            Look.NATURAL,
            false,
            WhiteBalance.AUTO,
            Metering.CENTRE_WEIGHTED,
            ToneCurve.STANDARD,
            Map.of(),
            Geometry.UNCHANGED);

    public DevelopSettings {
        Map<Adjustment, Integer> changed = new EnumMap<>(Adjustment.class);
        adjustments.forEach((adjustment, value) -> {
            if (value != adjustment.standard()) {
                changed.put(adjustment, Math.max(adjustment.least(), Math.min(adjustment.most(), value)));
            }
        });
        adjustments = Collections.unmodifiableMap(changed);
    }

    public int get(Adjustment adjustment) {
        Integer value = adjustments.get(adjustment);
        return value == null ? adjustment.standard() : value;
    }

    public DevelopSettings with(Adjustment adjustment, int value) {
        Map<Adjustment, Integer> changed = new HashMap<>(adjustments);
        changed.put(adjustment, value);
        return new DevelopSettings(look, fast, whiteBalance, metering, curve, changed, geometry);
    }

    public DevelopSettings withLook(Look newLook) {
        return new DevelopSettings(newLook, fast, whiteBalance, metering, curve, adjustments, geometry);
    }

    public DevelopSettings withFast(boolean newFast) {
        return new DevelopSettings(look, newFast, whiteBalance, metering, curve, adjustments, geometry);
    }

    public DevelopSettings withWhiteBalance(WhiteBalance newBalance) {
        return new DevelopSettings(look, fast, newBalance, metering, curve, adjustments, geometry);
    }

    public DevelopSettings withMetering(Metering newMetering) {
        return new DevelopSettings(look, fast, whiteBalance, newMetering, curve, adjustments, geometry);
    }

    public DevelopSettings withCurve(ToneCurve newCurve) {
        return new DevelopSettings(look, fast, whiteBalance, metering, newCurve, adjustments, geometry);
    }

    public DevelopSettings withGeometry(Geometry newGeometry) {
        return new DevelopSettings(look, fast, whiteBalance, metering, curve, adjustments, newGeometry);
    }
}
