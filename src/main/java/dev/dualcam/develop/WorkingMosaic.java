package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.Vignetting;
import dev.dualcam.media.RawFrame;

/** A corrected, balanced mosaic on the working scale, with the variance that noise reduction is to take for noise. */
record WorkingMosaic(Plane samples, Plane variance, WorkingScale scale) {
    static WorkingMosaic of(Diagnosis diagnosis, Grade grade, Style style) {
        RawFrame frame = diagnosis.repaired();
        int width = frame.width();
        float darkNoise =
                (float) Math.sqrt(diagnosis.noise().darkVariance()) * grade.lightPerCode() * grade.exposureGain;
        WorkingMosaic mosaic = new WorkingMosaic(
                new Plane(width, frame.height()), new Plane(width, frame.height()), new WorkingScale(darkNoise));
        float[][] columnGains = new float[2][width];
        for (int x = 0; x < width; x++) {
            float gain = grade.lightPerCode()
                    * grade.exposureGain
                    * Vignetting.gain(grade.falloff, x, width, frame.height());
            columnGains[0][x] = gain * grade.gain(Bayer.channel(x, 0));
            columnGains[1][x] = gain * grade.gain(Bayer.channel(x, 1));
        }
        for (int y = 0; y < frame.height(); y++) {
            mosaic.balanceRow(diagnosis, y, grade, columnGains[y & 1], style.noiseReduction());
        }
        Highlights.neutralise(frame, mosaic.samples);
        mosaic.scale.compress(mosaic.samples.values(), mosaic.variance.values());
        return mosaic;
    }

    private void balanceRow(Diagnosis diagnosis, int y, Grade grade, float[] columnGains, float strength) {
        RawFrame frame = diagnosis.repaired();
        float rowGain = Vignetting.gain(grade.falloff, y, frame.height(), frame.width());
        for (int x = 0, at = y * frame.width(); x < columnGains.length; x++, at++) {
            int code = frame.codes()[at] & 0xFF;
            float corrected = code >= Codes.WHITE ? code : diagnosis.stripes().correct(code, x);
            float gain = rowGain * columnGains[x];
            samples.values()[at] = (corrected - grade.blackCode) * gain;
            variance.values()[at] = diagnosis.noise().variance(corrected) * (gain * strength) * (gain * strength);
        }
    }
}
