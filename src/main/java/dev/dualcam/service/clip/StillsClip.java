package dev.dualcam.service.clip;

import dev.dualcam.common.Progress;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.video.Footage;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Makes a clip of stills, each as the user has developed it. It lands in a new roll, and the first sets its size. */
public final class StillsClip {
    /** One picture or photo of a roll. */
    public record Still(Roll roll, Item item) {}

    private StillsClip() {}

    /** There must be at least one still. */
    public static void make(
            RollEditors editors, Library library, List<Still> stills, double framesPerSecond, Progress progress)
            throws IOException {
        Footage footage = Footage.of(stills, still -> {
            Optional<Path> retouch = still.roll().files().retouch(still.item());
            return retouch.isPresent()
                    ? ImageDecoder.read(retouch.get())
                    : editors.of(library, still.roll())
                            .developer()
                            .picture(still.roll(), still.item(), RollDeveloper.settings(still.item()));
        });
        new LiveRoll(editors, library, stills.get(0).roll().camera(), RollOutput.DEFAULT)
                .addClip(new Clip(footage, framesPerSecond, null), progress);
    }
}
