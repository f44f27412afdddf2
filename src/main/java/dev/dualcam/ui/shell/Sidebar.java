package dev.dualcam.ui.shell;

import dev.dualcam.common.Ids;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The camera, and the screens that it can fill. */
final class Sidebar extends VBox {
    private static final Texts TEXTS = Texts.of(Sidebar.class);

    private final CameraContext context;
    private final Predicate<Place> holdsWork;

    private final Map<KeyCombination, ToggleButton> shortcuts = new HashMap<>();

    Sidebar(CameraContext context, Predicate<Place> holdsWork) {
        this.holdsWork = holdsWork;
        this.context = context;
        getStyleClass().add("sidebar");
        getChildren()
                .addAll(
                        link(Place.CAMERA, Feather.CAMERA, KeyCode.DIGIT1),
                        link(Place.LIBRARY, Feather.IMAGE, KeyCode.DIGIT2),
                        link(Place.LIVE, Feather.VIDEO, KeyCode.DIGIT3),
                        link(Place.SOUNDS, Feather.MUSIC, KeyCode.DIGIT4),
                        link(Place.WORKSHOP, Feather.TOOL, KeyCode.DIGIT5),
                        Nodes.spacer(),
                        link(Place.SETTINGS, Feather.SETTINGS, KeyCode.COMMA));
    }

    void addShortcuts(Scene scene) {
        shortcuts.forEach((keys, link) -> scene.getAccelerators().put(keys, () -> {
            if (link.isVisible()) {
                link.requestFocus();
                link.fire();
            }
        }));
    }

    private ToggleButton link(Place place, Feather icon, KeyCode key) {
        ToggleButton link = new ToggleButton(TEXTS.of("place", place), new FontIcon(icon));
        link.setId("go-" + Ids.of(place));
        link.getStyleClass().setAll("place");
        link.setMaxWidth(Double.MAX_VALUE);

        link.setOnAction(event -> {
            link.setSelected(true);
            context.place().set(place);
        });
        context.place().subscribe(shown -> link.setSelected(shown == place));
        // A screen that is in use, or holds unsaved work, stays when a camera comes that cannot fill it.
        Nodes.shownWhen(
                Bindings.createBooleanBinding(
                        () -> place.suits(context.camera().get())
                                || context.place().get() == place
                                || holdsWork.test(place),
                        context.camera(),
                        context.place()),
                link);
        shortcuts.put(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN), link);
        return link;
    }
}
