package dev.dualcam.develop;

import dev.dualcam.media.RawFrame;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** What a roll's frames reveal about the sensor that took them. Thread-safe. */
public final class SensorProfile {
    private final AtomicInteger frames = new AtomicInteger();

    public static SensorProfile of(List<RawFrame> frames) {
        SensorProfile profile = new SensorProfile();
        frames.forEach(profile::learn);
        return profile;
    }

    /** Adds one frame's evidence. The frame is not kept, and frames may differ in size. */
    public void learn(RawFrame frame) {
        frames.incrementAndGet();
    }
}
