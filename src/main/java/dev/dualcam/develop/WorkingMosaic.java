package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.Vignetting;
import dev.dualcam.media.RawFrame;

/**
 * A corrected, balanced mosaic on the scale where stills are demosaiced and denoised, with the noise of each sample.
 * The scale is a square root, which is about even to the eye and evens out shot noise. It runs on below black, so that
 * noise there averages out and is not clipped into a haze.
 */
record WorkingMosaic(Plane samples, Plane variance) {
    /** Added to the light under the root, which keeps the scale from being steep at black. */
    private static final float TOE = 0.02f;

    private static final float SCALE = 255;
    private static final float ROOT_OF_TOE = (float) Math.sqrt(TOE);

    static WorkingMosaic of(Diagnosis diagnosis, Grade grade, Style style) {
        RawFrame frame = diagnosis.repaired();
        int width = frame.width();
        WorkingMosaic mosaic = new WorkingMosaic(new Plane(width, frame.height()), new Plane(width, frame.height()));
        float[][] columnGains = new float[2][width];
        for (int x = 0; x < width; x++) {
            float gain = grade.lightPerCode()
                    * grade.exposureGain
                    * Vignetting.gain(grade.falloff, x, width, frame.height());
            columnGains[0][x] = gain * grade.gain(Bayer.channel(x, 0));
            columnGains[1][x] = gain * grade.gain(Bayer.channel(x, 1));
        }
        for (int y = 0; y < frame.height(); y++) {
            mosaic.balanceRow(diagnosis, y, grade, columnGains[y & 1]);
        }
        Highlights.neutralise(frame, mosaic.samples);
        mosaic.compress(style.noiseReduction() * style.noiseReduction());
        return mosaic;
    }

    /** The light, where 1 is white, of a sample on the working scale. */
    static float light(float sample) {
        float root = sample * (1 / SCALE);
        return root * Math.abs(root) - TOE;
    }

    private void balanceRow(Diagnosis diagnosis, int y, Grade grade, float[] columnGains) {
        RawFrame frame = diagnosis.repaired();
        float rowGain = Vignetting.gain(grade.falloff, y, frame.height(), frame.width());
        for (int x = 0, at = y * frame.width(); x < columnGains.length; x++, at++) {
            int code = frame.codes()[at] & 0xFF;
            float corrected = code >= Codes.WHITE ? code : diagnosis.stripes().correct(code, x);
            float gain = rowGain * columnGains[x];
            samples.values()[at] = (corrected - grade.blackCode) * gain;
            variance.values()[at] = diagnosis.noise().variance(corrected) * gain * gain;
        }
    }

    private void compress(float varianceFactor) {
        float[] values = samples.values();
        float[] noise = variance.values();
        for (int at = 0; at < values.length; at++) {
            float aboveBlack = 0.5f * (values[at] + Math.abs(values[at]));
            float root = (float) Math.sqrt(aboveBlack + TOE);
            values[at] = SCALE * (root + (values[at] - aboveBlack) * (0.5f / ROOT_OF_TOE));
            noise[at] *= varianceFactor * SCALE * SCALE / (4 * (aboveBlack + TOE));
        }
    }
}
