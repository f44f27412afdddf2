package dev.dualcam.develop;

import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/** Develops stills. Thread-safe; the frame is never changed. See docs/developing.md for the stages. */
public final class Developer {
    private Developer() {}

    /** Develops a frame from its own evidence alone. */
    public static Picture develop(RawFrame frame, Exposure exposure, DevelopSettings settings) {
        return develop(frame, exposure, settings, new SensorEvidence());
    }

    public static Picture develop(
            RawFrame frame, Exposure exposure, DevelopSettings settings, SensorEvidence evidence) {
        if (settings.look() == Look.NONE) {
            return settings.geometry()
                    .apply(settings.fast() ? FastPipeline.demosaicOnly(frame) : StillPipeline.demosaicOnly(frame));
        }
        Diagnosis diagnosis = evidence.diagnose(frame, exposure);
        return render(diagnosis, Grader.grade(diagnosis, settings, evidence), settings);
    }

    /** Applies what still applies to a picture that the camera has already coloured. */
    public static Picture adjust(Picture picture, DevelopSettings settings) {
        return settings.geometry().apply(Regrading.apply(picture, settings));
    }

    public static RawRecipe recipe(RawFrame frame, DevelopSettings settings, SensorEvidence evidence) {
        boolean plain = settings.look() == Look.NONE;
        Grade grade =
                plain ? new Grade() : Grader.grade(evidence.diagnose(frame, Exposure.UNKNOWN), settings, evidence);
        Region inside = Region.kept(frame, settings.look());
        Region cropped = settings.geometry().covered(inside.width(), inside.height());
        return new RawRecipe(
                plain ? 0 : grade.blackCode,
                plain ? 255 : Codes.WHITE,
                grade.redGain,
                grade.blueGain,
                grade.appliedMatrix(),
                plain ? 1 : grade.exposureGain * Style.of(settings).brightness(),
                new Region(inside.x() + cropped.x(), inside.y() + cropped.y(), cropped.width(), cropped.height()));
    }

    static Picture render(Diagnosis diagnosis, Grade grade, DevelopSettings settings) {
        return settings.geometry()
                .apply(
                        settings.fast()
                                ? FastPipeline.develop(diagnosis, grade, settings)
                                : StillPipeline.develop(diagnosis, grade, settings));
    }
}
