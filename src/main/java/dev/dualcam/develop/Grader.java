package dev.dualcam.develop;

import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.Survey;

/** Decides white balance and exposure from a survey. Allocates nothing after it is built. Not thread-safe. */
final class Grader {
    private final Survey survey;
    private final boolean monochrome;
    private final AutoWhiteBalance whiteBalance;
    private final AutoExposure exposure = new AutoExposure();

    Grader(Survey survey, boolean monochrome) {
        this.survey = survey;
        this.monochrome = monochrome;
        whiteBalance = new AutoWhiteBalance(survey);
    }

    static Grade grade(Diagnosis diagnosis, DevelopSettings settings, SensorEvidence evidence) {
        Grade grade = new Grade();
        grade.blackCode = diagnosis.blackCode();
        grade.shading = diagnosis.shading().withStrength(Style.of(settings).antiVignetting());
        grade.matrix = evidence.profile().matrix().value();
        new Grader(diagnosis.survey(), diagnosis.repaired().monochrome()).complete(grade, settings);
        return grade;
    }

    /** Fills in the gains of a grade that has its black level and lens shading. */
    void complete(Grade grade, DevelopSettings settings) {
        WhiteBalance wanted = settings.whiteBalance();
        if (!monochrome) {
            if (wanted.mode() == WhiteBalance.Mode.AUTO) {
                whiteBalance.balance(grade);
            } else {
                grade.redGain = (float) wanted.redGain();
                grade.blueGain = (float) wanted.blueGain();
            }
            grade.shift(settings);
        }
        grade.exposureGain = exposure.gain(survey, grade, settings.metering());
    }
}
