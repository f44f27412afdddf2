package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The picture, with the tools that act on it beneath. */
final class PreviewView extends VBox {
    private final DevelopViewModel model;

    PreviewView(DevelopViewModel model) {
        this.model = model;
        Node tools = tools();
        tools.disableProperty().bind(model.problem().map(problem -> !problem.isEmpty()));
        getChildren().addAll(Nodes.growing(stage()), tools);
    }

    /** A button that is down while its tool is in hand. */
    static ToggleButton toolButton(DevelopViewModel model, Tool tool, Ikon icon) {
        BooleanProperty inHand = new SimpleBooleanProperty();
        model.tool.subscribe(chosen -> inHand.set(chosen == tool));
        ToggleButton button = Buttons.iconToggle(TEXTS.of("tool", tool), icon, inHand);
        button.setOnAction(press -> model.toggle(tool));
        return button;
    }

    private Node stage() {
        Node image = new OverlaidImage(
                TEXTS.get("preview"),
                model.preview(),
                overlay(Tool.CROP, new CropOverlay(model.cropping)),
                overlay(Tool.PICK_GREY, new SpotOverlay(model::pickGrey)));
        Label before = Nodes.shownWhen(
                model.showingBefore, Nodes.styled(new Label(TEXTS.get("before.badge")), "before-badge"));
        StackPane.setAlignment(before, Pos.TOP_LEFT);
        Label problem = Nodes.styled(Labels.paragraph(""), "problem");
        problem.textProperty().bind(model.problem());
        problem.setMouseTransparent(true);
        return Nodes.styled(new StackPane(image, before, problem), "stage", "padded");
    }

    private Region overlay(Tool tool, Region overlay) {
        overlay.setFocusTraversable(true);
        overlay.setAccessibleText(TEXTS.of("overlay", tool));
        model.tool.subscribe(chosen -> {
            overlay.setVisible(chosen == tool);
            if (chosen == tool) {
                overlay.requestFocus();
            }
        });
        return overlay;
    }

    private Node tools() {
        ToggleButton before = new ToggleButton(TEXTS.get("before"), new FontIcon(Feather.EYE));
        before.setTooltip(new Tooltip(TEXTS.get("before.tip")));
        before.selectedProperty().bindBidirectional(model.showingBefore);
        before.setMinWidth(USE_PREF_SIZE);
        Label hint = Labels.hint("");
        hint.textProperty().bind(model.tool.map(tool -> TEXTS.of("hint", tool)));
        PictureEdits edits = model.edits;
        Node buttons = Nodes.row(
                historyButton("undo", Feather.CORNER_UP_LEFT, edits::undo, edits.history.nothingToUndo()),
                historyButton("redo", Feather.CORNER_UP_RIGHT, edits::redo, edits.history.nothingToRedo()),
                new Separator(Orientation.VERTICAL),
                geometryButton("turnLeft", Feather.ROTATE_CCW, geometry -> geometry.turned(-1)),
                geometryButton("turnRight", Feather.ROTATE_CW, geometry -> geometry.turned(1)),
                geometryButton("mirror", Feather.COLUMNS, Geometry::flipped),
                toolButton(model, Tool.CROP, Feather.CROP),
                Nodes.spacer(),
                before);
        return Nodes.styled(
                new VBox(Nodes.shownWhen(model.tool.isEqualTo(Tool.CROP), cropTools()), buttons, hint),
                "develop-tools");
    }

    private Node cropTools() {
        Cropping cropping = model.cropping;
        Button uncrop = geometryButton("uncrop", Feather.MAXIMIZE, geometry -> geometry.withCrop(Crop.WHOLE));
        Label size = Labels.muted("");
        size.textProperty()
                .bind(cropping.frame()
                        .map(frame -> frame.map(shown -> TEXTS.get("size", shown.width(), shown.height()))
                                .orElse("")));
        return Nodes.column(
                Nodes.row(
                        Choices.segmented(
                                List.of(Aspect.values()), aspect -> TEXTS.of("aspect", aspect), cropping.aspect),
                        Buttons.icon(TEXTS.get("turnFrame"), Feather.REPEAT, cropping::turnFrame),
                        uncrop,
                        Nodes.spacer(),
                        size),
                DialSlider.inLine(model, Dial.STRAIGHTEN));
    }

    private Button geometryButton(String key, Ikon icon, UnaryOperator<Geometry> change) {
        return Buttons.icon(TEXTS.get(key), icon, () -> model.changeGeometry(change));
    }

    private static Button historyButton(String key, Ikon icon, Runnable action, ObservableValue<Boolean> spent) {
        Button button = Buttons.icon(TEXTS.get(key), icon, action);
        button.setTooltip(new Tooltip(TEXTS.get(key + ".tip")));
        button.disableProperty().bind(spent);
        return button;
    }
}
