package dev.dualcam.ui.testing;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollWriter;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.util.Map;

/** Fills libraries for tests and benchmarks. */
public final class Rolls {
    private Rolls() {}

    /** Saves all that the camera holds as a new, developed roll. */
    public static Roll save(Library library, Stv0680Emulator camera) throws IOException {
        try (RollWriter writer =
                library.newRoll(Manifest.Origin.DOWNLOAD, new RollCamera("Pen camera", false, true, Map.of()))) {
            for (Entry entry : camera.entries()) {
                writer.add(entry);
            }
            return RollDeveloper.developAndFinish(writer, RollOutput.DEFAULT.withFast(true), Progress.NONE);
        }
    }
}
