package dev.dualcam.ui.camera;

import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The grid of what is in the camera, under the buttons that act on it. */
final class ContentsPage {
    private static final Texts TEXTS = Texts.of(ContentsPage.class);
    private static final KeyCombination SAVE = new KeyCodeCombination(KeyCode.S, KeyCombination.SHORTCUT_DOWN);

    private final CameraViewModel model;
    private final CameraListing listing;
    private final TileGrid<CameraItem> grid;
    private final Button save;
    private final Page page;

    ContentsPage(ScreenContext context, CameraConnector connector, CameraViewModel model) {
        this.model = model;
        this.listing = model.listing;
        grid = new TileGrid<>(TEXTS.get("grid"), listing.selection, model::faceOf);
        BooleanBinding empty = Bindings.isEmpty(listing.selection.items());
        save = Nodes.shownWhen(empty.not(), Buttons.primary("", Feather.DOWNLOAD, model::save));
        save.setId("save");
        Button take = Buttons.plain(TEXTS.get("take"), Feather.APERTURE, model::takePicture);
        take.disableProperty().bind(model.busy());
        MemoryActions memory = new MemoryActions(context, listing);
        page = new Page(TEXTS.get("title"), take, save, more(memory, empty));
        page.setCenter(new VBox(
                banner(context, connector),
                Nodes.growing(new StackPane(Nodes.shownWhen(empty.not(), grid), nothing(memory)))));
        page.setOnKeyPressed(event -> {
            if (SAVE.match(event)) {
                save.fire();
            } else if (event.getCode() == KeyCode.F5) {
                listing.lookAgain();
            }
        });
        listing.changed.listen(this::describe);
        model.busy().subscribe(busy -> describe());
        context.settings().property().subscribe(settings -> describe());
        empty.subscribe(none -> focusGrid());
    }

    Node view() {
        return page;
    }

    void focusGrid() {
        grid.requestFocus();
    }

    private void describe() {
        grid.refresh();
        page.subtitle().set(model.summary());
        save.setText(model.saveLabel());
        boolean nothingToSave = model.toSave().isEmpty();
        ((FontIcon) save.getGraphic()).setIconCode(nothingToSave ? Feather.CHECK : Feather.DOWNLOAD);
        if (model.busy().get() && save.isFocused()) {
            focusGrid();
        }
        save.setDisable(model.busy().get() || nothingToSave);
    }

    private MenuButton more(MemoryActions memory, BooleanBinding empty) {
        BooleanBinding cannotErase = model.busy().or(empty);
        return Buttons.menu(
                TEXTS.get("more"),
                Feather.MORE_HORIZONTAL,
                item("selectAll", Feather.CHECK_SQUARE, listing.selection::selectAll, empty),
                item(
                        "selectNone",
                        Feather.SQUARE,
                        listing.selection::clear,
                        listing.selection.selected().map(List::isEmpty)),
                item("refresh", Feather.REFRESH_CW, listing::lookAgain, model.busy()),
                new SeparatorMenuItem(),
                item("last", Feather.DELETE, memory::deleteLast, cannotErase),
                item("all", Feather.TRASH_2, memory::eraseAll, cannotErase),
                item("recover", Feather.ROTATE_CCW, memory::recover, model.busy()));
    }

    private static MenuItem item(String key, Feather icon, Runnable action, ObservableValue<Boolean> disabled) {
        MenuItem item = Buttons.item(TEXTS.get(key), icon, action);
        item.disableProperty().bind(disabled);
        return item;
    }

    private Node nothing(MemoryActions memory) {
        Button recover = Buttons.plain(TEXTS.get("recover"), Feather.ROTATE_CCW, memory::recover);
        recover.disableProperty().bind(model.busy());
        return Nodes.shownWhen(
                listing.contents()
                        .map(read ->
                                read.filter(known -> known.items().isEmpty()).isPresent()),
                new EmptyState(Feather.INBOX, TEXTS.get("empty.heading"), TEXTS.get("empty.message"), recover));
    }

    private static Banner banner(ScreenContext context, CameraConnector connector) {
        Banner banner = new Banner(Feather.ALERT_TRIANGLE);
        banner.text()
                .bind(Bindings.when(connector.state().isEqualTo(LinkState.SILENT))
                        .then(TEXTS.get("silent"))
                        .otherwise(Bindings.when(context.streaming())
                                .then(TEXTS.get("streaming"))
                                .otherwise("")));
        return banner;
    }
}
