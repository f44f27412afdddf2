package dev.dualcam.ui.library;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.service.export.Exporter;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item with its roll. Two are equal if they are the same item, even when one was read before an edit. */
final class LibraryItem {
    private final Roll roll;
    private final Item item;

    LibraryItem(Roll roll, Item item) {
        this.roll = roll;
        this.item = item;
    }

    /** Such as "12 pictures and 1 clip". */
    static String inWords(List<LibraryItem> items) {
        return ItemKind.inWords(items.stream().map(LibraryItem::kind).toList());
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

    Exporter.Source source() {
        return new Exporter.Source(roll, item);
    }

    boolean isDeleted() {
        return roll.isDeleted() || item.deleted().isPresent();
    }

    boolean canBeDeveloped() {
        return kind().isStill() && !isDeleted();
    }

    boolean sharesRollWith(LibraryItem other) {
        return roll.folder().equals(other.roll.folder());
    }

    DevelopSettings developSettings() {
        return RollDeveloper.settings(item);
    }

    /** Its caption on one line, or else its file's name. */
    String title() {
        return item.caption().isBlank() ? name() : item.caption().replace('\n', ' ');
    }

    /** For a message, which must tell it from the items of that name in other rolls. */
    String nameAndRoll() {
        return Texts.of(LibraryItem.class).get("nameAndRoll", name(), Shelf.titleOf(roll));
    }

    /** The name of the file that the user knows it by. */
    String name() {
        RollEntry first = item.first();
        if (!first.files().retouch().isEmpty() && !first.files().retouchSetAside()) {
            return first.files().retouch();
        }
        return first.developed().isEmpty()
                ? first.file().substring(first.file().lastIndexOf('/') + 1)
                : first.developed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LibraryItem that && item.number() == that.item.number() && sharesRollWith(that);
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
