package dev.dualcam.ui.library;

import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.SearchField;
import dev.dualcam.ui.kit.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Library's first page: the list of rolls, and the grid of the one that is chosen. */
final class RollBrowser {
    private static final Texts TEXTS = Texts.of(RollBrowser.class);
    private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");
    private static final KeyCombination DEVELOP = KeyCombination.valueOf("D");

    private final LibraryContext context;
    private final LibraryViewModel model;
    private final Commands commands;
    private final TileGrid<LibraryItem> grid;
    private final SearchField search;
    private final Page page;

    RollBrowser(LibraryContext context, LibraryViewModel model, Commands commands) {
        this.context = context;
        this.model = model;
        this.commands = commands;
        grid = grid();
        search = new SearchField(TEXTS.get("search"), model.query);
        search.setOnAction(event -> focusGrid());

        ObservableValue<Boolean> filled = model.state().isEqualTo(LibraryViewModel.State.FILLED);
        page = new Page(TEXTS.get("title"), Nodes.shownWhen(filled, toolbar()));
        page.setCenter(new VBox(
                damageBanner(),
                banner(model.troubles.conflicts(), "merge", model.troubles::mergeConflicts),
                Nodes.growing(content(filled))));
        page.setOnKeyPressed(press -> {
            if (FIND.match(press)) {
                press.consume();
                search.requestFocus();
            }
        });
        page.subtitle()
                .bind(Bindings.createStringBinding(
                        model::summary,
                        model.state(),
                        model.shelf(),
                        model.selection.selected(),
                        model.selection.items()));
        model.shelf().subscribe((before, now) -> {
            if (!now.isSameAs(before)) {
                grid.scrollToTop();
            }
        });
        model.query.subscribe((before, now) -> grid.scrollToTop());
        model.favouritesOnly.subscribe((before, now) -> grid.scrollToTop());
    }

    Node view() {
        return page;
    }

    void focusGrid() {
        grid.requestFocus();
    }

    private TileGrid<LibraryItem> grid() {
        TileGrid<LibraryItem> tiles = LibraryTiles.grid(context, TEXTS.get("grid"), model.selection);
        tiles.divideBy(model::sections);
        tiles.input().onOpen(item -> model.viewing.open(item, false));
        tiles.input().onDrag(tile -> commands.handover.drag(tile, model.chosen()));
        tiles.addEventHandler(KeyEvent.KEY_PRESSED, press -> {
            if (DEVELOP.match(press)) {
                press.consume();
                developFirst();
            } else if (!model.chosen().isEmpty()) {
                Command.dispatch(press, commands.forItems(model.chosen()));
            }
        });
        PopUpMenu.attach(tiles, tiles::cursorOnScreen, this::menuLines);
        return tiles;
    }

    /** The commands for the chosen items, with the roll's in a menu of their own; with none chosen, the shelf's. */
    private List<MenuItem> menuLines() {
        List<LibraryItem> chosen = model.chosen();
        if (chosen.isEmpty()) {
            List<List<Command>> groups =
                    new ArrayList<>(commands.forShelf(model.shelf().get()));
            groups.add(
                    0, List.of(new Command(TEXTS.get("selectAll"), Feather.CHECK_SQUARE, model.selection::selectAll)));
            return Command.menuWithoutKeys(groups);
        }
        List<MenuItem> lines = Command.menu(commands.forItems(chosen));
        LibraryItem first = chosen.get(0);
        if (!first.isDeleted() && chosen.stream().allMatch(first::sharesRollWith)) {
            Menu roll = new Menu(TEXTS.get("roll"), new FontIcon(Feather.LAYERS));
            roll.getItems().setAll(Command.menuWithoutKeys(commands.forRoll(first.roll())));
            lines.addAll(List.of(new SeparatorMenuItem(), roll));
        }
        return lines;
    }

    private Node toolbar() {
        ObservableValue<Boolean> inBin = model.shelf().map(shelf -> shelf.kind() == Shelf.Kind.DELETED);
        BooleanBinding nothing = Bindings.isEmpty(model.selection.items());
        Button export =
                Buttons.plain(TEXTS.get("export"), Feather.SHARE, () -> commands.exports.ask(model.chosenOrAll()));
        export.disableProperty().bind(nothing);
        Button restore = Buttons.plain("", Feather.ROTATE_CCW, () -> commands.edits.restore(model.chosenOrAll()));
        restore.textProperty()
                .bind(model.selection
                        .selected()
                        .map(chosen -> TEXTS.get(chosen.isEmpty() ? "restore.all" : "restore")));
        restore.disableProperty().bind(nothing);
        Button empty = Buttons.plain(TEXTS.get("emptying"), Feather.TRASH_2, () -> Emptying.offer(context));
        empty.disableProperty().bind(model.shelf().map(shelf -> shelf.rolls().isEmpty()));
        return Nodes.row(
                search,
                Buttons.iconToggle(TEXTS.get("favourites"), Feather.HEART, model.favouritesOnly),
                Nodes.shownWhen(inBin.map(deleted -> !deleted), Nodes.row(develop(), export)),
                Nodes.shownWhen(inBin, Nodes.row(restore, empty)),
                PopUpMenu.button(this::menuLines));
    }

    private Button develop() {
        Button develop = Buttons.plain(TEXTS.get("develop"), Feather.SLIDERS, this::developFirst);
        develop.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> firstStill().isEmpty(), model.selection.selected(), model.selection.items()));
        return develop;
    }

    private void developFirst() {
        firstStill().ifPresent(still -> model.viewing.open(still, true));
    }

    private Optional<LibraryItem> firstStill() {
        return model.chosenOrAll().stream().filter(LibraryItem::canBeDeveloped).findFirst();
    }

    private Node content(ObservableValue<Boolean> filled) {
        EmptyState empty = new EmptyState(
                Feather.IMAGE,
                TEXTS.get("empty.heading"),
                "",
                Buttons.primary(
                        TEXTS.get("empty.action"),
                        Feather.CAMERA,
                        () -> context.place().set(Place.CAMERA)));
        empty.message()
                .bind(context.settings().property().map(now -> TEXTS.get("empty.message", context.libraryFolder())));
        Label binNote = Nodes.styled(Labels.hint(TEXTS.get("deleted.note")), "shelf-note");
        Nodes.shownWhen(
                model.shelf()
                        .map(shelf -> shelf.kind() == Shelf.Kind.DELETED
                                && !shelf.rolls().isEmpty()),
                binNote);
        Node tiles = new VBox(
                badFieldsBanner(),
                banner(model.troubles.unknownFiles(), "unknown.show", model.troubles::showUnknownFile),
                binNote,
                Nodes.growing(new StackPane(grid, nothingFound())));
        return new StackPane(
                Nodes.shownWhen(filled, new HBox(new ShelfList(context, model, commands), Nodes.growing(tiles))),
                Nodes.shownWhen(model.state().isEqualTo(LibraryViewModel.State.EMPTY), empty));
    }

    private Node nothingFound() {
        Button clear = Buttons.plain(TEXTS.get("nothing.action"), () -> {
            model.clearFilters();
            focusGrid();
        });
        ObservableValue<String> why =
                Bindings.createStringBinding(model::whyNothing, model.query, model.favouritesOnly, model.shelf());
        EmptyState nothing =
                new EmptyState(Feather.IMAGE, "", "", Nodes.shownWhen(why.map(key -> model.isFiltered()), clear));
        nothing.heading().bind(why.map(key -> TEXTS.get(key + ".heading")));
        nothing.message().bind(why.map(key -> TEXTS.get(key + ".message")));
        return Nodes.shownWhen(Bindings.isEmpty(model.selection.items()), nothing);
    }

    private Node damageBanner() {
        Button rebuild = Buttons.plain(TEXTS.get("rebuild"), model.troubles::rebuildDamaged);
        Banner banner = new Banner(Feather.ALERT_TRIANGLE, Nodes.shownWhen(model.troubles.canRebuild(), rebuild));
        banner.text().bind(model.troubles.damage());
        return banner;
    }

    private Node badFieldsBanner() {
        Button details = Buttons.plain(TEXTS.get("details"), model.troubles::showBadFields);
        Banner banner = new Banner(Feather.ALERT_TRIANGLE, Nodes.shownWhen(model.troubles.hasMoreBadFields(), details));
        banner.text().bind(model.troubles.badFields());
        return banner;
    }

    private static Node banner(ObservableValue<String> text, String buttonKey, Runnable action) {
        Banner banner = new Banner(Feather.INFO, Buttons.plain(TEXTS.get(buttonKey), action));
        banner.text().bind(text);
        return banner;
    }
}
