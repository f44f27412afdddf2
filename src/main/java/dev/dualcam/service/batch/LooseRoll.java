package dev.dualcam.service.batch;

import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loose files that are taken to come from one camera, and so share their evidence as a roll's pictures do. */
final class LooseRoll {
    private final SensorProfile profile;
    private final List<Path> files = new ArrayList<>();
    private @Nullable SensorEvidence evidence;

    LooseRoll(SensorProfile profile) {
        this.profile = profile;
    }

    synchronized void add(Path file) {
        files.add(file);
    }

    /** Learns when it is first asked, in the order of the names, so that the order of the inputs changes nothing. */
    synchronized SensorEvidence evidence() {
        if (evidence == null) {
            evidence = new SensorEvidence(profile);
            for (Path file : files.stream().sorted(LooseFrames.BY_NAME).toList()) {
                try {
                    if (!evidence.isComplete()) {
                        evidence.learn(LooseFrames.read(file));
                    }
                } catch (IOException unreadable) {
                    // Developing that file will say what is wrong with it.
                }
            }
        }
        return evidence;
    }
}
