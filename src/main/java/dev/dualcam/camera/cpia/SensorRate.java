package dev.dualcam.camera.cpia;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** The sensor's frame rate: 30 or 25 a second, halved {@code divider} times. */
record SensorRate(boolean from30, int divider) {
    static final SensorRate FASTEST = new SensorRate(true, 0);

    /** Fastest first. */
    static final List<SensorRate> ALL = IntStream.range(0, 8)
            .mapToObj(index -> new SensorRate(index % 2 == 0, index / 2))
            .toList();

    double perSecond() {
        return (from30 ? 30.0 : 25.0) / (1 << divider);
    }

    String label() {
        return BigDecimal.valueOf(perSecond()).stripTrailingZeros().toPlainString();
    }

    Duration timeFor(int frames) {
        return Duration.ofMillis(Math.round(1000 * frames / perSecond()));
    }

    /** The lines of exposure that span one flicker of a lamp on this mains. */
    int flickerStep(boolean is60Hz) {
        int undivided = is60Hz ? (from30 ? 76 : 64) : (from30 ? 92 : 76);
        return undivided >> divider;
    }
}
