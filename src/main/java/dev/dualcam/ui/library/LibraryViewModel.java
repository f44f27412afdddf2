package dev.dualcam.ui.library;

import dev.dualcam.common.Runs;
import dev.dualcam.library.ItemSearch;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.service.roll.RecentlyDeleted;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.ui.grid.Section;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The rolls of the library, the shelf on show, which of its items the filters let through, and which are chosen. */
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

    /** All rolls, then Recently deleted, then each roll. */
    final ObservableList<Shelf> shelves = FXCollections.observableArrayList();

    final Selection<LibraryItem> selection = new Selection<>(FXCollections.observableArrayList());
    final Viewing viewing = new Viewing(selection);
    final StringProperty query = new SimpleStringProperty("");
    final BooleanProperty favouritesOnly = new SimpleBooleanProperty();
    final RollTroubles troubles;

    private final ReadOnlyObjectWrapper<Shelf> shelf =
            new ReadOnlyObjectWrapper<>(new Shelf(Shelf.Kind.ALL, List.of()));
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.READING);
    private final LibraryContext context;

    private final NewestTask scanning;
    private final NewestTask searching;
    private boolean sawEveryRoll;
    private boolean mustLook;
    private @Nullable Path listedFolder;
    private boolean relisting;

    LibraryViewModel(LibraryContext context) {
        this.context = context;

        troubles = new RollTroubles(context, shelf);
        scanning = context.tasks().newest();
        searching = context.tasks().newest();
        favouritesOnly.subscribe((before, now) -> filterAnew());
        query.subscribe((before, now) -> {
            // A search starts with the whole library. Choosing a roll then narrows it.
            if (before.isBlank() && !now.isBlank() && shelf.get().kind() == Shelf.Kind.ROLL) {
                shelf.set(shelves.get(0));
            }
            filterAnew();
        });
    }

    ReadOnlyObjectProperty<Shelf> shelf() {
        return shelf.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** While the shelves are being replaced, a list moves its own selection, and that is not the user's choice. */
    boolean isRelisting() {
        return relisting;
    }

    boolean isFiltered() {
        return favouritesOnly.get() || !query.get().isBlank();
    }

    void clearFilters() {
        query.set("");
        favouritesOnly.set(false);
    }

    List<LibraryItem> chosen() {
        return selection.selected().get();
    }

    /** The chosen items or, if none is chosen, all on show. */
    List<LibraryItem> chosenOrAll() {
        return chosen().isEmpty() ? List.copyOf(selection.items()) : chosen();
    }

    /** A heading for each roll among the items, unless the shelf is one roll. */
    List<Section> sections(List<LibraryItem> items) {
        List<Section> sections = new ArrayList<>();
        if (shelf.get().kind() != Shelf.Kind.ROLL) {
            int first = 0;
            for (List<LibraryItem> run : Runs.of(items, LibraryItem::sharesRollWith)) {
                Roll roll = run.get(0).roll();
                String count = LibraryItem.inWords(run);
                String detail = Shelf.isNamed(roll) ? TEXTS.get("from", Shelf.dateOf(roll), count) : count;
                sections.add(new Section(first, Shelf.titleOf(roll), detail));
                first += run.size();
            }
        }
        return sections;
    }

    /** Why the grid is empty when it is, as the start of the keys of its texts. */
    String whyNothing() {
        if (isFiltered()) {
            return query.get().isBlank() ? "nothing.favourite" : "nothing.found";
        }
        return shelf.get().kind() == Shelf.Kind.DELETED ? "nothing.deleted" : "nothing.left";
    }

    /** The line under the screen's title. */
    String summary() {
        Shelf shown = shelf.get();
        if (state.get() == State.READING) {
            return TEXTS.get("reading");
        }
        if (!chosen().isEmpty()) {
            return TEXTS.get("selected", chosen().size(), selection.items().size());
        }
        if (isFiltered()) {
            return TEXTS.get("found", LibraryItem.inWords(selection.items()));
        }
        if (shown.kind() == Shelf.Kind.ROLL) {
            RollCamera camera = shown.rolls().get(0).camera();
            return TEXTS.get(camera.simulated() ? "from.simulated" : "from", camera.name(), shown.contents());
        }
        return shown.rolls().isEmpty()
                ? ""
                : TEXTS.count("rollCount", shown.rolls().size(), shown.contents());
    }

    void choose(Shelf chosen) {
        boolean another = !chosen.isSameAs(shelf.get());
        shelf.set(chosen);
        if (another) {
            filterAnew();
        } else {
            filter();
        }
    }

    /** Has the index look at the disk first. */
    void refresh() {
        mustLook = true;
        relist();
    }

    /** Lists what the index has, with the edits that are still on their way to the disk. */
    void relist() {
        Library library = context.library();
        RollEditors editors = context.editors();
        boolean whole = state.get() != State.READING;
        boolean look = mustLook || !sawEveryRoll || !library.folder().equals(listedFolder);
        scanning.run(
                progress -> {
                    if (!whole) {
                        editors.index(library).lookAtNewest(FIRST_ROLLS);
                    } else if (look) {
                        editors.index(library).look();
                    }
                    return editors.contents(library);
                },
                contents -> {
                    mustLook &= !look;
                    listedFolder = library.folder();
                    scanned(contents, whole);
                },
                failure -> {
                    context.notices().failure(failure);
                    scanned(new Library.Contents(List.of(), List.of(), List.of()), true);
                });
    }

    private void scanned(Library.Contents contents, boolean askedForAll) {
        List<Shelf> found = shelvesOf(contents);
        // The roll on show may have been renamed.
        Shelf wanted = newRollAmong(found)
                .or(() -> shelf.get().only().map(context.index()::latest).map(Shelf::of))
                .orElse(shelf.get());
        int place = shelves.indexOf(shelf.get());
        relisting = true;
        replaceShelves(found);
        relisting = false;
        choose(found.stream().filter(wanted::isSameAs).findFirst().orElseGet(() -> inPlaceOf(wanted, place)));
        troubles.found(contents);
        state.set(found.stream().allMatch(each -> each.rolls().isEmpty()) ? State.EMPTY : State.FILLED);
        sawEveryRoll = askedForAll
                || contents.everyRoll().size() + contents.unreadable().size() < FIRST_ROLLS;
        if (!sawEveryRoll) {
            refresh();
        } else if (!scanning.isBusy()) {
            openWanted();
        }
    }

    /** After an edit, only the lines that have changed are drawn again. */
    private void replaceShelves(List<Shelf> found) {
        if (found.size() != shelves.size()) {
            shelves.setAll(found);
        }
        for (int line = 0; line < found.size(); line++) {
            if (!found.get(line).equals(shelves.get(line))) {
                shelves.set(line, found.get(line));
            }
        }
    }

    /** Opens the item that another screen has asked for, if it is still in the library. */
    private void openWanted() {
        LibraryContext.WantedItem wanted = context.wantedItem().get();
        if (wanted == null) {
            return;
        }
        context.wantedItem().set(null);
        shelves.stream()
                .filter(each -> each.folder().equals(Optional.of(wanted.rollFolder())))
                .findFirst()
                .ifPresent(its -> {
                    clearFilters();
                    choose(its);
                    selection.items().stream()
                            .filter(each -> each.item().number() == wanted.number())
                            .findFirst()
                            .ifPresent(item -> viewing.open(item, false));
                });
    }

    private static List<Shelf> shelvesOf(Library.Contents contents) {
        List<Roll> rolls = contents.rolls().stream()
                .filter(roll -> !roll.items().isEmpty())
                .toList();
        List<Roll> withDeleted = RecentlyDeleted.in(contents).stream()
                .map(RecentlyDeleted.Deleted::roll)
                .toList();
        List<Shelf> all =
                new ArrayList<>(List.of(new Shelf(Shelf.Kind.ALL, rolls), new Shelf(Shelf.Kind.DELETED, withDeleted)));
        rolls.forEach(roll -> all.add(Shelf.of(roll)));
        return all;
    }

    /** A roll that the user has just made here is what they want to see, unless they are busy with others. */
    private Optional<Shelf> newRollAmong(List<Shelf> found) {
        boolean busy = viewing.item().get().isPresent()
                || isFiltered()
                || (shelf.get().kind() == Shelf.Kind.DELETED && state.get() == State.FILLED);
        boolean shelfRemains = found.stream().anyMatch(shelf.get()::isSameAs);
        if ((busy && shelfRemains) || !(sawEveryRoll || shelves.isEmpty())) {
            return Optional.empty();
        }
        if (shelfRemains && found.size() <= shelves.size()) {
            return Optional.empty();
        }
        Set<Optional<Path>> known = shelves.stream().map(Shelf::folder).collect(Collectors.toSet());
        return found.stream()
                .filter(each -> each.kind() == Shelf.Kind.ROLL && !known.contains(each.folder()))
                .filter(each -> state.get() != State.FILLED
                        || !shelfRemains
                        || context.index().isOwn(each.rolls().get(0)))
                .findFirst();
    }

    /** When the roll on show has gone, its neighbour takes its place. */
    private Shelf inPlaceOf(Shelf gone, int place) {
        List<Shelf> fromThere = shelves.subList(Math.max(0, Math.min(place, shelves.size() - 1)), shelves.size());
        return fromThere.stream()
                .filter(each -> gone.kind() == Shelf.Kind.ROLL && each.kind() == Shelf.Kind.ROLL)
                .findFirst()
                .orElse(shelves.get(0));
    }

    private void filterAnew() {
        selection.clear();
        selection.moveTo(0);
        filter();
    }

    private void filter() {
        boolean favourites = favouritesOnly.get();
        List<LibraryItem> items = shelf.get().items().stream()
                .filter(each -> !favourites || each.item().favourite())
                .toList();
        if (query.get().isBlank()) {
            searching.cancel();
            selection.items().setAll(items);
        } else {
            ItemSearch search = new ItemSearch(query.get());
            searching.run(
                    progress -> items.stream()
                            .filter(each -> search.matches(each.roll(), each.item()))
                            .toList(),
                    selection.items()::setAll);
        }
    }
}
