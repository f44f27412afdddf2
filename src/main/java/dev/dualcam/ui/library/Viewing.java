package dev.dualcam.ui.library;

import dev.dualcam.ui.grid.Selection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** Which item the large viewer has, if any, and whether it is being developed. */
final class Viewing {
    final BooleanProperty developing = new SimpleBooleanProperty();

    private final Selection<LibraryItem> selection;
    private final ReadOnlyObjectWrapper<Optional<LibraryItem>> item = new ReadOnlyObjectWrapper<>(Optional.empty());

    Viewing(Selection<LibraryItem> selection) {
        this.selection = selection;
        selection.items().subscribe(this::followLibrary);
    }

    /** After an edit it holds the same item, newly read, and so is invalidated without having changed. */
    ReadOnlyObjectProperty<Optional<LibraryItem>> item() {
        return item.getReadOnlyProperty();
    }

    /** From 1. */
    int position() {
        return item.get().map(selection.items()::indexOf).orElse(-1) + 1;
    }

    int count() {
        return selection.items().size();
    }

    void open(LibraryItem wanted, boolean develop) {
        developing.set(develop);
        show(selection.items().indexOf(wanted));
    }

    /** Goes to the next or previous item, if there is one. */
    void step(int by) {
        show(position() - 1 + by);
    }

    /** These items are about to go. If the cursor is on one, it and the viewer turn to the nearest that stays. */
    void leave(List<LibraryItem> items) {
        Set<LibraryItem> going = new HashSet<>(items);
        int here = item.get().isPresent() ? position() - 1 : selection.cursor().get();
        if (here < count() && going.contains(selection.items().get(here))) {
            IntStream.concat(IntStream.range(here, count()), IntStream.iterate(here, at -> at >= 0, at -> at - 1))
                    .filter(at -> !going.contains(selection.items().get(at)))
                    .findFirst()
                    .ifPresentOrElse(item.get().isPresent() ? this::show : selection::selectOnly, this::close);
        }
    }

    void close() {
        item.set(Optional.empty());
    }

    private void show(int index) {
        if (index < 0 || index >= count()) {
            return;
        }
        // A choice of several is kept, for Develop to apply its settings to.
        if (selection.selected().get().size() > 1) {
            selection.moveTo(index);
        } else {
            selection.selectOnly(index);
        }
        item.set(Optional.of(selection.items().get(index)));
    }

    private void followLibrary() {
        item.get()
                .ifPresent(old ->
                        item.set(selection.items().stream().filter(old::equals).findFirst()));
    }
}
