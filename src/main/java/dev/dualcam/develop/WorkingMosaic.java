package dev.dualcam.develop;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.Diagnosis;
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
        PixelGains gains = new PixelGains(width, frame.height(), frame.monochrome());
        gains.use(grade, grade.lightPerCode() * grade.exposureGain);
        for (int y = 0; y < frame.height(); y++) {
            mosaic.balanceRow(diagnosis, y, grade, gains, style.noiseReduction());
        }
        Highlights.neutralise(frame, mosaic.samples);
        mosaic.scale.compress(mosaic.samples.values(), mosaic.variance.values());
        return mosaic;
    }

    private void balanceRow(Diagnosis diagnosis, int y, Grade grade, PixelGains gains, float strength) {
        RawFrame frame = diagnosis.repaired();
        for (int x = 0, at = y * frame.width(); x < frame.width(); x++, at++) {
            int code = frame.codes()[at] & 0xFF;
            float corrected = code >= Codes.WHITE ? code : diagnosis.stripes().correct(code, x);
            float gain = gains.at(x, y);
            samples.values()[at] = (corrected - grade.blackCode) * gain;
            variance.values()[at] = diagnosis.noise().variance(corrected) * (gain * strength) * (gain * strength);
        }
    }
}
