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
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import org.kordamp.ikonli.feather.Feather;

/**
 * A menu that is filled each time that it opens. It belongs to no control, so the keys that it shows are not taken from
 * the rest of the window.
 */
final class PopUpMenu {
    private static final KeyCombination MENU_KEY = KeyCombination.valueOf("Shift+F10");

    private final ContextMenu menu = new ContextMenu();

    private PopUpMenu() {}

    /** Gives a node a context menu. {@code cursorOnScreen} is where the keyboard opens it. */
    static void attach(Node node, Supplier<Point2D> cursorOnScreen, Supplier<List<MenuItem>> lines) {
        PopUpMenu popUp = new PopUpMenu();
        node.setOnContextMenuRequested(request -> {
            if (!request.isKeyboardTrigger()) {
                popUp.show(node, new Point2D(request.getScreenX(), request.getScreenY()), lines.get());
            }
        });
        // On Linux, JavaFX makes no request of these keys.
        node.addEventHandler(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.CONTEXT_MENU || MENU_KEY.match(press)) {
                press.consume();
                popUp.show(node, cursorOnScreen.get(), lines.get());
            }
        });
    }

    /** The button for the actions that have none of their own. */
    static Button button(Supplier<List<MenuItem>> lines) {
        PopUpMenu popUp = new PopUpMenu();
        Button button = Buttons.icon(Texts.of(PopUpMenu.class).get("more"), Feather.MORE_HORIZONTAL, () -> {});
        popUp.menu.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
        button.setOnAction(
                event -> popUp.show(button, button.localToScreen(button.getWidth(), button.getHeight()), lines.get()));
        return button;
    }

    private void show(Node owner, Point2D onScreen, List<MenuItem> lines) {
        menu.hide();
        menu.getItems().setAll(lines);
        menu.show(owner.getScene().getWindow(), onScreen.getX(), onScreen.getY());
    }
}
