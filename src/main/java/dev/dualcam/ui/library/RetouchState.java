package dev.dualcam.ui.library;

import dev.dualcam.service.export.SubstituteFile;
import java.util.Optional;

/** Whether the item in the viewer is shown from its original, and if not, why. */
enum RetouchState {
    PLAIN,
    RETOUCHED,
    /** It has a retouch, but the user has chosen Dualcam's own development. */
    SET_ASIDE,
    /** Its developed file stands in for the original. */
    NO_ORIGINAL;

    /** Reads the disk. */
    static RetouchState of(LibraryItem shown) {
        Optional<SubstituteFile> substitute = SubstituteFile.of(shown.roll(), shown.item());
        if (substitute.isPresent()) {
            return substitute.get().isRetouch() ? RETOUCHED : NO_ORIGINAL;
        }
        return shown.roll().files().hasRetouch(shown.item()) ? SET_ASIDE : PLAIN;
    }
}
