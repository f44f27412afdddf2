package dev.dualcam.develop;

/**
 * A look and the user's adjustments, as strengths for the stages.
 *
 * @param brightness multiplies the light, after metering
 * @param contrast the depth of the S-curve, from 0 to 1
 * @param noiseReduction multiplies the measured standard deviation of the noise
 */
record Style(
        float brightness,
        float contrast,
        float saturation,
        float sharpening,
        float noiseReduction,
        float antiVignetting) {
    private static final float S_CURVE_CONTRAST = 0.4f;

    static Style of(DevelopSettings settings) {
        Style look = of(settings.look());
        return new Style(
                look.brightness * (float) Math.pow(2, settings.get(Adjustment.EXPOSURE_THIRDS) / 3.0),
                look.contrast + (settings.curve() == ToneCurve.S_CURVE ? S_CURVE_CONTRAST : 0),
                look.saturation * settings.get(Adjustment.SATURATION_PERCENT) / 100,
                sharpening(look.sharpening, settings.get(Adjustment.SHARPENING_PERCENT) / 100f),
                look.noiseReduction * settings.get(Adjustment.NOISE_REDUCTION_PERCENT) / 100,
                look.antiVignetting * settings.get(Adjustment.ANTI_VIGNETTING_PERCENT) / 100);
    }

    /** The natural look sharpens so little that doubling it would not show, so the upper half of the scale adds. */
    private static float sharpening(float usual, float setting) {
        return setting <= 1 ? usual * setting : usual + 1.5f * (setting - 1);
    }

    /** Chosen by eye, except that the natural look's sharpening costs no measurable fidelity. */
    private static Style of(Look look) {
        return switch (look) {
            case NATURAL -> new Style(1, 0, 1, 0.1f, 1, 1);
            case VIVID -> new Style(1.05f, 0.3f, 1.25f, 0.6f, 1, 1);
            case PERIOD -> new Style(1.3f, 0.55f, 1.15f, 1.8f, 0, 0);
            case MONO -> new Style(1, 0.2f, 0, 0.5f, 0.8f, 1);
            case NONE -> new Style(1, 0, 1, 0, 0, 0);
        };
    }
}
