package dev.dualcam.ui.library;

import dev.dualcam.library.RollCamera;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Library's first page: the list of rolls, and the grid of the one that is chosen. */
final class RollBrowser {
    private static final Texts TEXTS = Texts.of(RollBrowser.class);

    private final ScreenContext context;
    private final LibraryViewModel model;
    private final ItemActions actions;
    private final TileGrid<LibraryItem> grid;
    private final Page page;

    RollBrowser(ScreenContext context, LibraryViewModel model, ItemActions actions, Viewing viewing) {
        this.context = context;
        this.model = model;
        this.actions = actions;
        grid = new LibraryTiles(context.tasks()).grid(TEXTS.get("grid"), model.selection);
        grid.input().onOpen(item -> viewing.open(item, false));
        grid.input().onDrag(tile -> actions.drag(tile, chosen()));
        grid.addEventHandler(KeyEvent.KEY_PRESSED, event -> actions.shortcut(event, chosen()));
        ContextMenu menu = new ContextMenu(itemMenu().toArray(MenuItem[]::new));
        grid.setOnContextMenuRequested(
                event -> menu.show(grid.getScene().getWindow(), event.getScreenX(), event.getScreenY()));

        ObservableValue<Boolean> filled = model.state().isEqualTo(LibraryViewModel.State.FILLED);
        page = new Page(TEXTS.get("title"), Nodes.shownWhen(filled, Nodes.row(develop(viewing), export(), more())));
        page.setCenter(new VBox(damageBanner(), Nodes.growing(content(filled))));
        model.shelf().map(Shelf::folder).subscribe(folder -> grid.scrollToTop());
        model.shelf().subscribe(shelf -> describe());
        model.selection.selected().subscribe(selected -> describe());
    }

    Node view() {
        return page;
    }

    void focusGrid() {
        grid.requestFocus();
    }

    private List<LibraryItem> chosen() {
        return model.selection.selected().get();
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
        return new StackPane(
                Nodes.shownWhen(filled, new HBox(new ShelfList(model), Nodes.growing(grid))),
                Nodes.shownWhen(model.state().isEqualTo(LibraryViewModel.State.EMPTY), empty));
    }

    private Node damageBanner() {
        Button rebuild = Buttons.plain(TEXTS.get("rebuild"), model::rebuildDamaged);
        Banner banner = new Banner(Feather.ALERT_TRIANGLE, Nodes.shownWhen(model.canRebuild(), rebuild));
        banner.text().bind(model.damage());
        return banner;
    }

    private Button develop(Viewing viewing) {
        Button develop = Buttons.plain(
                TEXTS.get("develop"),
                Feather.SLIDERS,
                () -> firstStill().ifPresent(still -> viewing.open(still, true)));
        develop.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> firstStill().isEmpty(), model.selection.selected(), model.selection.items()));
        return develop;
    }

    private Optional<LibraryItem> firstStill() {
        return model.chosenOrAll().stream()
                .filter(item -> item.kind().isStill())
                .findFirst();
    }

    private Button export() {
        return Buttons.plain(TEXTS.get("export"), Feather.SHARE, () -> actions.export(model.chosenOrAll()));
    }

    private MenuButton more() {
        MenuItem date = Buttons.item(
                TEXTS.get("date"),
                Feather.CALENDAR,
                () -> model.shelf().get().only().ifPresent(roll -> RollDate.ask(context, roll)));
        date.disableProperty().bind(model.shelf().map(shelf -> shelf.only().isEmpty()));
        List<MenuItem> items = itemMenu();
        items.addAll(List.of(new SeparatorMenuItem(), date));
        return Buttons.menu(TEXTS.get("more"), Feather.MORE_HORIZONTAL, items.toArray(MenuItem[]::new));
    }

    private List<MenuItem> itemMenu() {
        MenuItem copy = Buttons.item(TEXTS.get("copy"), Feather.COPY, () -> actions.copy(chosen()));
        copy.disableProperty().bind(model.selection.selected().map(List::isEmpty));
        MenuItem clip = Buttons.item(TEXTS.get("makeClip"), Feather.FILM, () -> actions.makeClip(chosen()));
        clip.disableProperty()
                .bind(model.selection
                        .selected()
                        .map(items -> ItemActions.stills(items).size() < 2));
        return new ArrayList<>(List.of(
                Buttons.item(TEXTS.get("selectAll"), Feather.CHECK_SQUARE, model.selection::selectAll),
                copy,
                clip,
                Buttons.item(TEXTS.get("showInFolder"), Feather.FOLDER, this::showInFolder)));
    }

    private void showInFolder() {
        Optional<Path> ofChosen =
                chosen().stream().findFirst().map(item -> item.roll().folder());
        context.dialogs().showInFolder(ofChosen.or(model.shelf().get()::folder).orElseGet(context::libraryFolder));
    }

    private void describe() {
        Shelf shelf = model.shelf().get();
        String subtitle = "";
        if (!chosen().isEmpty()) {
            subtitle = TEXTS.get(
                    "selected", chosen().size(), model.selection.items().size());
        } else if (shelf.only().isPresent()) {
            RollCamera camera = shelf.only().get().camera();
            subtitle = TEXTS.get(camera.simulated() ? "from.simulated" : "from", shelf.contents(), camera.name());
        } else if (!shelf.rolls().isEmpty()) {
            subtitle = TEXTS.count("rollCount", shelf.rolls().size(), shelf.contents());
        }
        page.subtitle().set(subtitle);
    }
}
