package dev.dualcam.ui.camera;

import atlantafx.base.theme.Styles;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Validation;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The grid of what is in the camera, under the buttons that act on it. */
final class ContentsPage {
    static final KeyCombination SAVE = new KeyCodeCombination(KeyCode.S, KeyCombination.SHORTCUT_DOWN);

    private static final Texts TEXTS = Texts.of(ContentsPage.class);

    private final CameraViewModel model;
    private final CameraListing listing;
    private final RecoveryViewModel recovery;
    private final TextField name = Nodes.styled(new TextField(), Styles.SMALL);
    private final Button save;
    private final Page page;
    private final CloserLookPage closer;
    private final Node view;

    ContentsPage(CameraContext context, CameraConnector connector, CameraViewModel model, RecoveryViewModel recovery) {
        this.model = model;
        this.listing = model.listing;
        this.recovery = recovery;
        ItemTiles tiles = new ItemTiles(context, listing, TEXTS.get("grid"));
        closer = new CloserLookPage(context, listing, tiles, listing.wholeFraction());
        closer.look.item().subscribe(listing::wantWhole);
        BooleanBinding empty = Bindings.isEmpty(listing.selection().items());
        save = Nodes.shownWhen(empty.not(), Buttons.primary("", Feather.DOWNLOAD, model::save));
        save.setId("save");
        Button take = Buttons.plain(TEXTS.get("take"), Feather.APERTURE, model::takePicture);
        take.disableProperty().bind(model.busy());
        page = new Page(TEXTS.get("title"), take, save, more(new MemoryActions(context, listing), empty));
        page.setCenter(new VBox(
                banner(context, connector),
                Nodes.shownWhen(empty.not(), nameRow()),
                Nodes.growing(new StackPane(Nodes.shownWhen(empty.not(), tiles.grid), nothing()))));
        view = closer.over(page);
        view.setOnKeyPressed(event -> {
            if (SAVE.match(event)) {
                model.save();
            } else if (event.getCode() == KeyCode.F5) {
                listing.readAfresh();
            } else if (event.getCode() == KeyCode.F2) {
                name.requestFocus();
            }
        });
        listing.changed().listen(this::describe);
        model.busy().subscribe(busy -> describe());
        model.rollName.subscribe(typed -> describe());
        context.settings().property().subscribe(settings -> describe());
        empty.subscribe(none -> focus());
    }

    Node view() {
        return view;
    }

    void focus() {
        closer.focus();
    }

    private Node nameRow() {
        name.setId("roll-name");
        name.setPromptText(TEXTS.get("name.prompt"));
        name.textProperty().bindBidirectional(model.rollName);
        name.setOnAction(event -> model.save());
        Label problem = new Validation().check(name, CameraViewModel::nameProblem);
        Label hint = Nodes.styled(Labels.muted(TEXTS.get("hint")), "hint");
        return Nodes.styled(
                Nodes.row(
                        Nodes.shownWhen(problem.visibleProperty().not(), hint),
                        Nodes.spacer(),
                        problem,
                        Labels.naming(name, TEXTS.get("name")),
                        name),
                "name-row");
    }

    private void describe() {
        page.subtitle().set(model.summary());
        save.setText(model.saveLabel());
        boolean nothingToSave = model.toSave().isEmpty();
        ((FontIcon) save.getGraphic())
                .setIconCode(nothingToSave && model.isCurrent() ? Feather.CHECK : Feather.DOWNLOAD);
        boolean cannotName = nothingToSave || model.isSaving();
        // The focus would otherwise fall to the sidebar, and the keys with it.
        if ((save.isFocused() && !model.canSave()) || (name.isFocused() && cannotName)) {
            focus();
        }
        save.setDisable(!model.canSave());
        name.setDisable(cannotName);
    }

    private MenuButton more(MemoryActions memory, BooleanBinding empty) {
        BooleanBinding cannotErase = model.busy().or(empty);
        return Buttons.menu(
                TEXTS.get("more"),
                Feather.MORE_HORIZONTAL,
                item("look", Feather.MAXIMIZE_2, closer.look::openAtCursor, empty),
                item("selectAll", Feather.CHECK_SQUARE, listing.selection()::selectAll, empty),
                item(
                        "selectNone",
                        Feather.SQUARE,
                        listing.selection()::clear,
                        listing.selection().selected().map(List::isEmpty)),
                item("refresh", Feather.REFRESH_CW, listing::readAfresh, model.busy()),
                new SeparatorMenuItem(),
                item("last", Feather.DELETE, memory::deleteLast, cannotErase),
                item("all", Feather.TRASH_2, memory::eraseAll, cannotErase),
                item("recover", Feather.ROTATE_CCW, recovery::search, model.busy()));
    }

    private static MenuItem item(String key, Feather icon, Runnable action, ObservableValue<Boolean> disabled) {
        MenuItem item = Buttons.item(TEXTS.get(key), icon, action);
        item.disableProperty().bind(disabled);
        return item;
    }

    private Node nothing() {
        Button recover = Buttons.plain(TEXTS.get("recover"), Feather.ROTATE_CCW, recovery::search);
        recover.disableProperty().bind(model.busy());
        return Nodes.shownWhen(
                listing.contents()
                        .map(read ->
                                read.filter(known -> known.items().isEmpty()).isPresent()),
                new EmptyState(Feather.INBOX, TEXTS.get("empty.heading"), TEXTS.get("empty.message"), recover));
    }

    private static Banner banner(CameraContext context, CameraConnector connector) {
        Banner banner = new Banner(Feather.ALERT_TRIANGLE);
        banner.text()
                .bind(Bindings.when(connector.state().isEqualTo(LinkState.SILENT))
                        .then(TEXTS.get("silent"))
                        .otherwise(Bindings.when(context.streaming())
                                .then(TEXTS.get("streaming"))
                                .otherwise(Bindings.when(connector.memory().busy())
                                        .then(TEXTS.get("inUse"))
                                        .otherwise(""))));
        return banner;
    }
}
