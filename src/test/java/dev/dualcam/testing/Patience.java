package dev.dualcam.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** How long a test waits for what must happen. Only a failure takes this long, so it allows for a crowded machine. */
public final class Patience {
    public static final Duration LIMIT = Duration.ofSeconds(Long.getLong("dualcam.test.patience", 60));

    private Patience() {}

    public static ConditionFactory await() {
        return Awaitility.await().atMost(LIMIT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(20));
    }
}
