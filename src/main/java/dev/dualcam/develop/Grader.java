package dev.dualcam.develop;

import dev.dualcam.develop.light.Chroma;
import dev.dualcam.develop.light.Lamps;
import dev.dualcam.develop.light.LightEstimator;
import dev.dualcam.develop.light.SceneColours;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Survey;
import org.jspecify.annotations.Nullable;

/**
 * Decides white balance, the colour matrix and exposure from a survey. It consults the roll once, at the first frame that needs it, and
 * allocates nothing after that. Not thread-safe.
 */
final class Grader {
    private final Survey survey;
    private final NoiseModel noise;
    private final boolean monochrome;
    private final SensorEvidence evidence;
    private final SceneColours scene;
    private final AutoExposure exposure = new AutoExposure();
    private final MatrixLimit matrixLimit = new MatrixLimit();
    private @Nullable LightEstimator estimator;
    private @Nullable Chroma daylight;

    Grader(Survey survey, NoiseModel noise, boolean monochrome, SensorEvidence evidence) {
        this.survey = survey;
        this.noise = noise;
        this.monochrome = monochrome;
        this.evidence = evidence;
        scene = new SceneColours(survey, noise);
    }

    static Grade grade(Diagnosis diagnosis, DevelopSettings settings, SensorEvidence evidence) {
        Grade grade = new Grade();
        grade.blackCode = diagnosis.blackCode();
        grade.shading = diagnosis.shading().withStrength(Style.of(settings).antiVignetting());
        new Grader(diagnosis.survey(), diagnosis.noise(), diagnosis.repaired().monochrome(), evidence)
                .complete(grade, settings);
        return grade;
    }

    /** Fills in the rest of a grade that has its black level and lens shading. */
    void complete(Grade grade, DevelopSettings settings) {
        if (!monochrome) {
            grade.matrix = evidence.profile().matrix().value();
            balance(grade, settings.whiteBalance());
            boolean measured = evidence.profile().matrix().measured();
            grade.matrixStrength = measured ? 1 : matrixLimit.strength(survey, grade);
            grade.shift(settings);
        }
        grade.exposureGain = exposure.gain(survey, grade, settings.metering());
        grade.matrixStrength = Math.min(grade.matrixStrength, MatrixLimit.strengthIn(noise, grade));
    }

    private void balance(Grade grade, WhiteBalance wanted) {
        switch (wanted.mode()) {
            case AUTO -> balanceOnScene(grade);
            case DAYLIGHT -> balanceOn(Lamps.DAYLIGHT, grade);
            case CLOUDY -> balanceOn(Lamps.CLOUD, grade);
            case TUNGSTEN -> balanceOn(Lamps.TUNGSTEN, grade);
            case FLUORESCENT -> balanceOn(Lamps.FLUORESCENT, grade);
            case CUSTOM -> {
                grade.redGain = (float) wanted.redGain();
                grade.blueGain = (float) wanted.blueGain();
            }
        }
    }

    private void balanceOnScene(Grade grade) {
        scene.measure(grade.blackCode, grade.shading);
        if (estimator == null) {
            estimator = evidence.lights().estimatorFor(scene);
        }
        estimator.estimate(scene);
        grade.balanceOn(estimator.warmth(), estimator.greenness());
    }

    private void balanceOn(Chroma lamp, Grade grade) {
        if (daylight == null) {
            daylight = evidence.lights().daylight();
        }
        grade.balanceOn(daylight.warmth() + lamp.warmth(), daylight.greenness() + lamp.greenness());
    }
}
