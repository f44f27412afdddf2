package dev.dualcam.library.memo;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.util.Optional;

/** The memos of a roll, and the pictures and clips that they are attached to. */
public final class Memos {
    private Memos() {}

    public static MemoSettings settings(Item memo) {
        return MemoSettings.fromJson(memo.edits(MemoSettings.SECTION));
    }

    /** The length of the original, which has one byte to a sample. */
    public static int samples(Item memo) {
        return memo.first().header().map(EntryHeader::sizeBytes).orElse(0L).intValue();
    }

    /** How long the memo lasts once it is trimmed. */
    public static double seconds(Item memo) {
        return settings(memo).trim().seconds(samples(memo));
    }

    /** The memo as the user has chosen to hear it. Reads the disk. */
    public static Sound sound(Roll roll, Item memo) throws IOException {
        return MemoRenderer.sound(roll.files().bytes(memo.first()), settings(memo));
    }

    /** The picture or clip that a memo could be attached to: the item just before it. */
    public static Optional<Item> itemBefore(Roll roll, Item memo) {
        return roll.before(memo).filter(item -> item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP);
    }

    /** The memo that the user has attached to this picture or clip. */
    public static Optional<Item> attachedTo(Roll roll, Item item) {
        return roll.after(item)
                .filter(next -> next.kind() == ItemKind.MEMO && settings(next).attached())
                .filter(memo -> itemBefore(roll, memo).isPresent());
    }
}
