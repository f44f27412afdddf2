package dev.dualcam.service.sounds;

import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.service.roll.RollEditors;
import java.io.IOException;

/** Saves a memo's settings in its roll, and makes the files that depend on them again. */
public final class MemoEdits {
    private MemoEdits() {}

    /** Returns the roll as it then is. Slow if the memo is, or was, the soundtrack of a clip. */
    public static Roll save(Library library, Roll roll, Item memo, MemoSettings settings, Progress progress)
            throws IOException {
        return new RollEditors().of(library, roll).setMemo(memo, settings).await();
    }
}
