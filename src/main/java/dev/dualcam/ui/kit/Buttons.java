package dev.dualcam.ui.kit;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.beans.property.Property;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons that look alike, and that a screen reader can name. */
public final class Buttons {
    private Buttons() {}

    public static Button plain(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button plain(String text, Ikon icon, Runnable action) {
        Button button = plain(text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** The one thing that the user most likely came to do. */
    public static Button primary(String text, Ikon icon, Runnable action) {
        return Nodes.styled(plain(text, icon, action), Styles.ACCENT);
    }

    public static Button flat(String text, Ikon icon, Runnable action) {
        return Nodes.styled(plain(text, icon, action), Styles.FLAT);
    }

    /** Only an icon; the name is its tooltip, and what a screen reader says. */
    public static Button icon(String name, Ikon icon, Runnable action) {
        return named(name, Nodes.styled(plain("", icon, action), Styles.BUTTON_ICON, Styles.FLAT));
    }

    public static ToggleButton iconToggle(String name, Ikon icon, Property<Boolean> selected) {
        ToggleButton toggle = new ToggleButton("", new FontIcon(icon));
        toggle.selectedProperty().bindBidirectional(selected);
        return named(name, Nodes.styled(toggle, Styles.BUTTON_ICON, Styles.FLAT));
    }

    /** A button that opens a menu of further actions. */
    public static MenuButton menu(String name, Ikon icon, MenuItem... items) {
        MenuButton menu = new MenuButton("", new FontIcon(icon), items);
        menu.setMinWidth(Region.USE_PREF_SIZE);
        return named(name, Nodes.styled(menu, Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW));
    }

    public static MenuItem item(String text, Ikon icon, Runnable action) {
        MenuItem item = new MenuItem(text, new FontIcon(icon));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static <B extends Labeled> B named(String name, B button) {
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }
}
