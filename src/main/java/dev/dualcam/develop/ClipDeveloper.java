package dev.dualcam.develop;

import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.List;

/** Develops a clip's frames with one colour and one exposure, so that the clip does not flicker. Thread-safe. */
public final class ClipDeveloper {
    private static final int MOST_SAMPLES = 8;

    private final DevelopSettings settings;
    private final SensorEvidence evidence;
    private final Grade grade = new Grade();

    /** Measures the clip from a sample of its frames, which are not kept. */
    public ClipDeveloper(List<RawFrame> frames, DevelopSettings settings, SensorEvidence evidence) {
        this.settings = settings;
        this.evidence = evidence;
        int samples = Math.min(MOST_SAMPLES, frames.size());
        for (int sample = 0; sample < samples; sample++) {
            RawFrame frame = frames.get((2 * sample + 1) * frames.size() / (2 * samples));
            grade.approach(
                    Grader.grade(evidence.diagnose(frame, Exposure.UNKNOWN), settings, evidence), 1f / (sample + 1));
        }
    }

    public Picture develop(RawFrame frame) {
        return settings.look() == Look.NONE
                ? Developer.develop(frame, Exposure.UNKNOWN, settings)
                : Developer.render(evidence.diagnose(frame, Exposure.UNKNOWN), grade, settings);
    }
}
