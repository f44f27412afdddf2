package dev.dualcam.service.export;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Picture;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that is shown and exported in place of what an item's original would give: its retouch or, if the original is
 * missing, its developed file. These methods read the disk.
 */
public record StandIn(Path file, boolean isRetouch) {
    public static Optional<StandIn> of(Roll roll, Item item) {
        Optional<Path> retouch = roll.retouch(item);
        if (retouch.isPresent() || hasOriginal(roll, item)) {
            return retouch.map(file -> new StandIn(file, true));
        }
        return roll.developedFile(item).map(file -> new StandIn(file, false));
    }

    /** A clip needs every frame. */
    public static boolean hasOriginal(Roll roll, Item item) {
        return item.entries().stream().allMatch(roll::hasOriginal);
    }

    /** A still as a person sees it, at full quality. */
    public static Picture shownPicture(RollEditor editor, Roll roll, Item item) throws IOException {
        Optional<StandIn> standIn = of(roll, item);
        return standIn.isPresent()
                ? ImageDecoder.read(standIn.get().file())
                : editor.developer().picture(roll, item, RollDeveloper.settings(item));
    }
}
