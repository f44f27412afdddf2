package dev.dualcam.develop.calibrate;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.media.RawFrame;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The pictures of one calibration. Any step may be left out.
 *
 * @param marks near the chart's four corners, in any order, in pixels of its frame
 * @param light on the sheet and the chart
 */
public record Calibration(Map<Step, RawFrame> frames, List<Point> marks, Light light) {
    public static final int MARKS = 4;

    /** In the order in which they are measured: each uses what the earlier ones found. */
    public enum Step {
        COVERED_LENS,
        WHITE_SHEET,
        CHART
    }

    /** The profile has what was measured, and nothing of a picture that was refused. */
    public record Outcome(
            SensorProfile profile, Map<Step, Measurement> measured, Map<Step, UnusablePictureException> refused) {
        public static Outcome unchanged(SensorProfile profile) {
            return new Outcome(profile, Map.of(), Map.of());
        }
    }

    public Calibration {
        frames = Map.copyOf(frames);
        marks = List.copyOf(marks);
        if (frames.containsKey(Step.CHART) && marks.size() != MARKS) {
            throw new IllegalArgumentException("a chart needs four marks");
        }
    }

    public Outcome measure(SensorProfile start, Progress progress) throws CancelledException {
        Map<Step, Measurement> measured = new EnumMap<>(Step.class);
        Map<Step, UnusablePictureException> refused = new EnumMap<>(Step.class);
        SensorProfile profile = start;
        for (Step step : Step.values()) {
            progress.checkCancelled();
            RawFrame frame = frames.get(step);
            if (frame != null) {
                try {
                    Measurement measurement = measure(step, frame, profile);
                    measured.put(step, measurement);
                    profile = measurement.profile();
                } catch (UnusablePictureException unusable) {
                    refused.put(step, unusable);
                }
            }
        }
        return new Outcome(profile, measured, refused);
    }

    private Measurement measure(Step step, RawFrame frame, SensorProfile before) throws UnusablePictureException {
        return switch (step) {
            case COVERED_LENS -> CoveredLens.measure(frame, before);
            case WHITE_SHEET -> WhiteSheet.measure(frame, light, before);
            case CHART -> Chart.measure(frame, marks, light, before);
        };
    }
}
