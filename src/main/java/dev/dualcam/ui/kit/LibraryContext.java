package dev.dualcam.ui.kit;

import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;

/** For what shows or changes rolls. */
public interface LibraryContext extends WindowContext {
    /** An item that another screen wants the Library to open. */
    record WantedItem(Path rollFolder, int number) {}

    /** Every change to a roll goes through these. Watch the job that a change returns, so that its failure is shown. */
    RollEditors editors();

    /** Fired whenever the library's index announces a change, and when the library's folder changes. */
    Signal libraryChanged();

    /** Fired only for changes that can alter what counts as saved, so not for an edit. */
    Signal originalsChanged();

    /** What {@link #showInLibrary} asked for, or null. The Library clears it once it has opened the item. */
    ObjectProperty<@Nullable WantedItem> wantedItem();

    /** May be called on any thread. */
    default RollEditor editor(Roll roll) {
        return editors().of(library(), roll);
    }

    default LibraryIndex index() {
        return editors().index(library());
    }

    /** Goes to the Library, and asks it to open this item. */
    default void showInLibrary(Path rollFolder, int itemNumber) {
        wantedItem().set(new WantedItem(rollFolder, itemNumber));
        place().set(Place.LIBRARY);
    }
}
