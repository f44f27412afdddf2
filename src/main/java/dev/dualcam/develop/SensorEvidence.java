package dev.dualcam.develop;

import dev.dualcam.develop.light.RollLights;
import dev.dualcam.develop.light.SceneColours;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.SensorHistory;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What a roll's frames reveal about the sensor that took them, on top of its profile: bad pixels, stripes, black level,
 * dark corners and the colour of its lights. A developed picture depends on its own frame and on the frames learnt, and
 * not on what was developed before. Thread-safe.
 */
public final class SensorEvidence {
    /** More frames than this teach little, and a download can develop for good once these have arrived. */
    public static final int MOST_FRAMES = 32;

    private record Size(int width, int height) {}

    private final SensorProfile profile;
    private final Map<Size, SensorHistory> histories = new ConcurrentHashMap<>();
    private final RollLights lights;
    private final AtomicInteger offered = new AtomicInteger();

    public SensorEvidence() {
        this(SensorProfile.DEFAULT);
    }

    public SensorEvidence(SensorProfile profile) {
        this.profile = profile;
        lights = new RollLights(profile.daylight(), profile.lights().value());
    }

    public static SensorEvidence of(List<RawFrame> frames) {
        SensorEvidence evidence = new SensorEvidence();
        frames.forEach(evidence::learn);
        return evidence;
    }

    public SensorProfile profile() {
        return profile;
    }

    /** Adds one frame's evidence, unless it {@link #isComplete}. The frame is not kept, and frames may differ in size. */
    public void learn(RawFrame frame) {
        if (offered.getAndIncrement() < MOST_FRAMES) {
            history(frame).learn(frame).filter(view -> !frame.monochrome()).ifPresent(this::learnLight);
        }
    }

    /** Whether further frames would change nothing. */
    public boolean isComplete() {
        return offered.get() >= MOST_FRAMES;
    }

    Diagnosis diagnose(RawFrame frame, Exposure exposure) {
        return history(frame).diagnose(frame, exposure);
    }

    RollLights lights() {
        return lights;
    }

    private void learnLight(SensorHistory.View view) {
        SceneColours scene = new SceneColours(view.survey(), view.noise());
        scene.measure(view.blackCode(), profile.shading().value());
        lights.learn(scene);
    }

    SensorHistory history(RawFrame frame) {
        return histories.computeIfAbsent(
                new Size(frame.width(), frame.height()),
                size -> new SensorHistory(size.width, profile.flaws(size.width, size.height)));
    }
}
