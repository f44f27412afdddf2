package dev.dualcam.ui.library;

import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.stage.PopupWindow;
import org.kordamp.ikonli.feather.Feather;

/**
 * A menu that is filled each time that it opens. It belongs to no control, so the keys that it shows are not taken from
 * the rest of the window.
 */
final class PopUpMenu {
    private final ContextMenu menu = new ContextMenu();

    /** The button for the actions that have none of their own. */
    static Button button(Supplier<List<MenuItem>> lines) {
        PopUpMenu popUp = new PopUpMenu();
        Button button = Buttons.icon(Texts.of(PopUpMenu.class).get("more"), Feather.MORE_HORIZONTAL, () -> {});
        popUp.menu.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
        button.setOnAction(
                event -> popUp.show(button, button.localToScreen(button.getWidth(), button.getHeight()), lines.get()));
        return button;
    }

    void show(Node owner, Point2D onScreen, List<MenuItem> lines) {
        menu.hide();
        menu.getItems().setAll(lines);
        menu.show(owner.getScene().getWindow(), onScreen.getX(), onScreen.getY());
    }
}
