package dev.dualcam.ui.library;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.service.roll.RollDeveloper;
import org.jspecify.annotations.Nullable;

/** An item with its roll. Two are equal if they are the same item, even when one was read before an edit. */
final class LibraryItem {
    private final Roll roll;
    private final Item item;

    /** An item as it looks with its present edits. A preview is good for as long as this stays equal. */
    record Likeness(LibraryItem of, RollEntry entry) {
        @Override
        public String toString() {
            return of.toString();
        }
    }

    LibraryItem(Roll roll, Item item) {
        this.roll = roll;
        this.item = item;
    }

    Roll roll() {
        return roll;
    }

    Item item() {
        return item;
    }

    ItemKind kind() {
        return item.kind();
    }

    Likeness likeness() {
        return new Likeness(this, item.first());
    }

    DevelopSettings developSettings() {
        return RollDeveloper.settings(item);
    }

    /** The name of the file that the user knows it by. */
    String name() {
        RollEntry first = item.first();
        return first.developed().isEmpty()
                ? first.file().substring(first.file().lastIndexOf('/') + 1)
                : first.developed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LibraryItem that
                && item.number() == that.item.number()
                && roll.folder().equals(that.roll.folder());
    }

    @Override
    public int hashCode() {
        return 31 * roll.folder().hashCode() + item.number();
    }

    @Override
    public String toString() {
        return roll.name() + "/" + name();
    }
}
