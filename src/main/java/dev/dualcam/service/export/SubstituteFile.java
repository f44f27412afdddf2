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
public record SubstituteFile(Path file, boolean isRetouch) {
    public static Optional<SubstituteFile> of(Roll roll, Item item) {
        Optional<Path> retouch = roll.files().retouch(item);
        if (retouch.isPresent() || roll.files().hasOriginal(item)) {
            return retouch.map(file -> new SubstituteFile(file, true));
        }
        return roll.files().developedFile(item).map(file -> new SubstituteFile(file, false));
    }

    /** A still as a person sees it, at full quality. */
    public static Picture shownPicture(RollEditor editor, Roll roll, Item item) throws IOException {
        Optional<SubstituteFile> substitute = of(roll, item);
        return substitute.isPresent()
                ? ImageDecoder.read(substitute.get().file())
                : editor.developer().picture(roll, item, RollDeveloper.settings(item));
    }
}
