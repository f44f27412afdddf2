package dev.dualcam.service.safety;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Another program that opens each new file, as a virus scanner does. */
final class HeldFiles {
    private final int triesRefused;
    private final Map<Path, Integer> tries = new HashMap<>();
    private int keptFile = -1;
    private Path kept;
    private int strikes;

    /** Each file is held for this many tries to rename, replace, flush or delete it. */
    HeldFiles(int triesRefused) {
        this.triesRefused = triesRefused;
    }

    /** One file, counted from 0 in the order met, is held until {@link #release}. */
    synchronized void holdForGood(int file) {
        keptFile = file;
    }

    synchronized void release() {
        keptFile = -1;
        kept = null;
    }

    synchronized int strikes() {
        return strikes;
    }

    synchronized boolean isHeld(Path file) {
        if (tries.size() == keptFile && !tries.containsKey(file)) {
            kept = file;
        }
        boolean held = tries.merge(file, 1, Integer::sum) <= triesRefused || file.equals(kept);
        strikes += held ? 1 : 0;
        return held;
    }
}
