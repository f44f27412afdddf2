package dev.dualcam.ui.camera;

import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The deleted pictures that were found, with those that the library lacks ticked. */
final class RecoveryPage {
    private static final Texts TEXTS = Texts.of(RecoveryPage.class);

    private final RecoveryViewModel model;
    private final BooleanBinding empty;
    private final CheckBox showSaved = new CheckBox(TEXTS.get("found.showSaved"));
    private final Button back;
    private final Button save;
    private final Button keepDump;
    private final EmptyState nothing;
    private final Page page;
    private final CloserLookPage closer;
    private final Node view;

    RecoveryPage(WindowContext context, RecoveryViewModel model) {
        this.model = model;
        ItemTiles tiles = new ItemTiles(context, model, TEXTS.get("found.grid"));
        empty = Bindings.isEmpty(model.selection().items());
        showSaved.selectedProperty().bindBidirectional(model.showSaved);
        back = Buttons.icon(TEXTS.get("found.back"), Feather.ARROW_LEFT, model::leave);
        save = Nodes.shownWhen(empty.not(), Buttons.primary("", Feather.ROTATE_CCW, model::save));
        keepDump = Buttons.plain(TEXTS.get("dump"), Feather.HARD_DRIVE, model::save);
        nothing = new EmptyState(Feather.SEARCH, "", TEXTS.get("dump.message"), keepDump);
        page = new Page(TEXTS.get("found.title"), showSaved, save);
        page.lead(back);
        page.setCenter(new StackPane(Nodes.shownWhen(empty.not(), tiles.grid), Nodes.shownWhen(empty, nothing)));
        closer = new CloserLookPage(context, model, tiles, new SimpleDoubleProperty(1));
        view = closer.over(page);
        view.setOnKeyPressed(event -> {
            if (ContentsPage.SAVE.match(event)) {
                save.fire();
            }
        });
        // The grid takes Esc for selecting none, even when none is selected.
        page.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && model.selection().selected().get().isEmpty()) {
                model.leave();
            }
        });
        model.changed().listen(this::describe);
        describe();
    }

    Node view() {
        return view;
    }

    void focus() {
        if (empty.get()) {
            back.requestFocus();
        } else {
            closer.focus();
        }
    }

    private void describe() {
        List<CameraItem> chosen = model.selection().selected().get();
        page.subtitle().set(model.summary());
        nothing.heading().set(TEXTS.get(model.found().isEmpty() ? "found.none" : "found.nothingNew"));
        showSaved.setVisible(model.unsaved().size() < model.found().size());
        save.setText(
                chosen.isEmpty() ? TEXTS.get("found.choose") : TEXTS.get("found.save", CameraItem.inWords(chosen)));
        if (model.isSaving() && (save.isFocused() || keepDump.isFocused())) {
            focus();
        }
        save.setDisable(chosen.isEmpty() || model.isSaving());
        keepDump.setDisable(model.isSaving());
    }
}
