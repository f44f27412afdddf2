package dev.dualcam.develop;

import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/** Small pictures for grids, made as a live frame is. Thread-safe. */
public final class Thumbnails {
    private Thumbnails() {}

    /** Works on full frames and on the tiny mosaics that a camera sends over a serial link. Never enlarges. */
    public static Picture of(Frame frame, int longestSide) {
        return of(frame, DevelopSettings.DEFAULT, longestSide);
    }

    public static Picture of(Frame frame, DevelopSettings settings, int longestSide) {
        return of(frame, settings, new SensorEvidence(), longestSide);
    }

    /** With a roll's evidence, the thumbnail has the colour of the developed file. */
    public static Picture of(Frame frame, DevelopSettings settings, SensorEvidence evidence, int longestSide) {
        if (frame instanceof RawFrame raw) {
            LiveDeveloper developer = new LiveDeveloper();
            developer.setEvidence(evidence);
            // One frame cannot be averaged over time, and a small picture bears more smoothing.
            int noiseReduction = 2 * settings.get(Adjustment.NOISE_REDUCTION_PERCENT);
            developer.setSettings(
                    settings.withGeometry(Geometry.UNCHANGED).with(Adjustment.NOISE_REDUCTION_PERCENT, noiseReduction));
            return Pictures.fit(settings.geometry().apply(developer.develop(raw)), longestSide);
        }
        return Pictures.fit(Developer.adjust((Picture) frame, settings), longestSide);
    }
}
