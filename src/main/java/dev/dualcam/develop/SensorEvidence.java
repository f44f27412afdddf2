package dev.dualcam.develop;

import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.SensorHistory;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a roll's frames reveal about the sensor that took them: bad pixels, stripes, black level and dark corners. It
 * may go on learning while frames are developed. Thread-safe.
 */
public final class SensorEvidence {
    private record Size(int width, int height) {}

    private final Map<Size, SensorHistory> histories = new ConcurrentHashMap<>();

    public static SensorEvidence of(List<RawFrame> frames) {
        SensorEvidence evidence = new SensorEvidence();
        frames.forEach(evidence::learn);
        return evidence;
    }

    /** Adds one frame's evidence. The frame is not kept, and frames may differ in size. */
    public void learn(RawFrame frame) {
        history(frame).learn(frame);
    }

    Diagnosis diagnose(RawFrame frame, Exposure exposure) {
        return history(frame).diagnose(frame, exposure);
    }

    private SensorHistory history(RawFrame frame) {
        return histories.computeIfAbsent(
                new Size(frame.width(), frame.height()), size -> new SensorHistory(size.width, size.height));
    }
}
