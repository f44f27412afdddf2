package dev.dualcam.ui.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.dualcam.service.settings.WindowSettings;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The window's look: AtlantaFX's Primer, in greys that tint no photograph, and a typeface that is the same anywhere. */
public final class Theming {
    /** For a control that would otherwise bring a style sheet of its own. */
    static final String NO_STYLES = resource(Theming.class, "none.css");

    private static final ObservableList<String> SHEETS = FXCollections.observableArrayList();

    static {
        Font.loadFont(resource(Theming.class, "fonts/Inter-Regular.otf"), 0);
        Font.loadFont(resource(Theming.class, "fonts/Inter-Bold.otf"), 0);
    }

    private Theming() {}

    public static void use(WindowSettings.Theme theme) {
        boolean dark = theme == WindowSettings.Theme.DARK;
        // The binary form loads several times faster than the CSS that it was made from.
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        SHEETS.setAll(resource(Theming.class, dark ? "dark.css" : "light.css"), resource(Theming.class, "kit.css"));
    }

    /** Makes a scene of one's own, such as a full-screen view, follow the theme. */
    public static void dress(Scene scene) {
        Bindings.bindContent(scene.getStylesheets(), SHEETS);
    }

    /** Adds a style sheet from the resources of {@code owner}'s package. */
    public static void attach(Parent node, Class<?> owner, String fileName) {
        node.getStylesheets().add(resource(owner, fileName));
    }

    public static String resource(Class<?> owner, String fileName) {
        return Objects.requireNonNull(owner.getResource(fileName), fileName).toExternalForm();
    }
}
