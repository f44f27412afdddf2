package dev.dualcam.service.sounds;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.service.roll.RollDeveloper;
import java.io.IOException;
import java.util.Optional;

/** Saves a memo's settings in its roll, and makes the files that depend on them again. */
public final class MemoEdits {
    private MemoEdits() {}

    /** Returns the roll as it then is. Slow if the memo is, or was, the soundtrack of a clip. */
    public static Roll save(Library library, Roll roll, Item memo, MemoSettings settings, Progress progress)
            throws IOException {
        Optional<Item> before = Memos.itemBefore(roll, memo);
        if (settings.attached() && before.isEmpty()) {
            throw new BadInputException(
                    "Memo " + memo.number() + " cannot be attached: the item before it is no picture or clip.");
        }
        JsonNode section = settings.equals(MemoSettings.DEFAULT) ? Json.object() : settings.toJson();
        Roll changed =
                library.update(roll, manifest -> manifest.withEdits(memo.number(), MemoSettings.SECTION, section));
        changed = refresh(new RollDeveloper(), library, changed, memo, Progress.NONE);
        Optional<Item> clip = before.filter(item -> item.kind() == ItemKind.CLIP)
                .filter(item -> settings.attached() || Memos.settings(memo).attached());
        return clip.isEmpty() ? changed : refresh(RollDeveloper.of(changed), library, changed, clip.get(), progress);
    }

    private static Roll refresh(RollDeveloper developer, Library library, Roll roll, Item stale, Progress progress)
            throws IOException {
        return developer.refresh(library, roll, roll.item(stale.number()).orElse(stale), progress);
    }
}
