package dev.dualcam.ui.library;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The rolls of the library, the one on show, and what is chosen in it. */
final class LibraryViewModel {
    private static final Texts TEXTS = Texts.of(LibraryViewModel.class);

    /** About a screenful. They are shown first, so that a large library opens as quickly as a small one. */
    private static final int FIRST_ROLLS = 12;

    /** What the screen has to show. */
    enum State {
        READING,
        EMPTY,
        FILLED
    }

    final ObservableList<Shelf> shelves = FXCollections.observableArrayList();
    final Selection<LibraryItem> selection = new Selection<>(FXCollections.observableArrayList());
    final Viewing viewing = new Viewing(selection);

    private final ReadOnlyObjectWrapper<Shelf> shelf = new ReadOnlyObjectWrapper<>(Shelf.ofAll(List.of()));
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.READING);
    private final ReadOnlyObjectWrapper<List<Library.Unreadable>> unreadable = new ReadOnlyObjectWrapper<>(List.of());
    private final ScreenContext context;

    private final RollCache cache;
    private boolean sawEveryRoll;
    private boolean scanning;
    private boolean scanAgain;

    LibraryViewModel(ScreenContext context, RollCache cache) {
        this.context = context;
        this.cache = cache;
    }

    ReadOnlyObjectProperty<Shelf> shelf() {
        return shelf.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** A line about the rolls that cannot be read, or an empty one. */
    ObservableValue<String> damage() {
        return unreadable.map(rolls -> rolls.isEmpty()
                ? ""
                : TEXTS.count("damaged", rolls.size(), rolls.get(0).reason()));
    }

    ObservableValue<Boolean> canRebuild() {
        return unreadable.map(rolls -> rolls.stream().anyMatch(Library.Unreadable::rebuildable));
    }

    /** The chosen items or, if none is chosen, all on the shelf. */
    List<LibraryItem> chosenOrAll() {
        List<LibraryItem> chosen = selection.selected().get();
        return chosen.isEmpty() ? List.copyOf(selection.items()) : chosen;
    }

    void choose(Shelf chosen) {
        if (!chosen.folder().equals(shelf.get().folder())) {
            selection.clear();
            selection.moveTo(0);
        }
        shelf.set(chosen);
        selection.items().setAll(chosen.items());
    }

    /** Reads the library again. Calls that come during a scan make one more between them. */
    void refresh() {
        scanAgain = scanning;
        if (!scanning) {
            scanning = true;
            Library library = context.library();
            boolean whole = state.get() != State.READING;
            context.tasks()
                    .run(
                            progress -> whole ? cache.scan(library) : cache.scanNewest(library, FIRST_ROLLS),
                            contents -> scanned(contents, whole),
                            failure -> {
                                context.notices().failure(failure);
                                scanned(new Library.Contents(List.of(), List.of()), true);
                            });
        }
    }

    void rebuildDamaged() {
        Library library = context.library();
        List<Library.Unreadable> damaged = unreadable.get().stream()
                .filter(Library.Unreadable::rebuildable)
                .toList();
        Job.Work<Integer> rebuild = progress -> {
            for (Library.Unreadable roll : damaged) {
                progress.checkCancelled();
                library.rebuild(roll.folder());
            }
            return damaged.size();
        };
        context.jobs().run(TEXTS.get("rebuild.job"), rebuild, count -> {
            context.notices().success(TEXTS.count("rebuilt", count));
            refresh();
        });
    }

    private void scanned(Library.Contents contents, boolean askedForAll) {
        scanning = false;
        List<Roll> rolls = contents.rolls().stream()
                .filter(roll -> !roll.items().isEmpty())
                .toList();
        List<Shelf> all = new ArrayList<>(List.of(Shelf.ofAll(rolls)));
        rolls.forEach(roll -> all.add(Shelf.of(roll)));
        boolean mayMove = viewing.item().get().isEmpty() && (sawEveryRoll || shelves.isEmpty());
        Optional<Path> wanted = mayMove ? wantedAmong(rolls) : shelf.get().folder();
        shelves.setAll(all);
        choose(all.stream()
                .filter(each -> each.folder().equals(wanted))
                .findFirst()
                .orElse(all.get(0)));
        unreadable.set(contents.unreadable());
        state.set(rolls.isEmpty() ? State.EMPTY : State.FILLED);
        sawEveryRoll =
                askedForAll || contents.rolls().size() + contents.unreadable().size() < FIRST_ROLLS;
        if (scanAgain || !sawEveryRoll) {
            refresh();
        }
    }

    /** A roll that has just come is what the user wants to see, unless they are busy in the viewer. */
    private Optional<Path> wantedAmong(List<Roll> rolls) {
        Set<Optional<Path>> known = shelves.stream().map(Shelf::folder).collect(Collectors.toSet());
        return rolls.stream()
                .map(Roll::folder)
                .filter(folder -> !known.contains(Optional.of(folder)))
                .findFirst()
                .or(() -> shelf.get().folder());
    }
}
