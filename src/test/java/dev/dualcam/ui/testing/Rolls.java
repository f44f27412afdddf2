package dev.dualcam.ui.testing;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.util.Map;

/** Fills libraries for tests and benchmarks. */
public final class Rolls {
    private Rolls() {}

    /** Saves all that the camera holds as a new, developed roll. */
    public static Roll save(Library library, Stv0680Emulator camera) throws IOException {
        return save(new RollEditors(), library, camera);
    }

    public static Roll save(RollEditors editors, Library library, Stv0680Emulator camera) throws IOException {
        RollCamera pen = new RollCamera("Pen camera", false, true, Map.of());
        try (RollFiller roll =
                editors.newRoll(library, Manifest.Origin.DOWNLOAD, pen, RollOutput.DEFAULT.withFast(true))) {
            int number = 0;
            for (Entry entry : camera.entries()) {
                roll.add(++number, RollEntry.Source.of(entry.header()), entry.bytes());
            }
            return roll.finish(Progress.NONE);
        }
    }
}
