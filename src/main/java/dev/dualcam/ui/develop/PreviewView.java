package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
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
        getChildren().addAll(Nodes.growing(stage()), toolBar());
    }

    /** A button that is down while its tool is in hand. */
    static ToggleButton toolButton(DevelopViewModel model, Tool tool, Ikon icon) {
        BooleanProperty inHand = new SimpleBooleanProperty();
        model.tool.subscribe(chosen -> inHand.set(chosen == tool));
        ToggleButton button = Buttons.iconToggle(TEXTS.of("tool", tool), icon, inHand);
        button.setOnAction(press -> model.tool.set(inHand.get() ? tool : Tool.NONE));
        return button;
    }

    private Node stage() {
        FittedImage image = new FittedImage();
        image.imageView().setAccessibleText(TEXTS.get("preview"));
        model.preview()
                .subscribe(picture -> image.image().set(picture.map(Images::of).orElse(null)));
        ToolOverlay overlay = new ToolOverlay(model);
        image.imageView()
                .boundsInParentProperty()
                .subscribe(bounds -> overlay.resizeRelocate(
                        bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight()));
        Label before = Nodes.shownWhen(
                model.showingBefore, Nodes.styled(new Label(TEXTS.get("before.badge")), "before-badge"));
        StackPane.setAlignment(before, Pos.TOP_LEFT);
        Label problem = Nodes.styled(Labels.paragraph(""), "problem");
        problem.textProperty().bind(model.problem());
        problem.setMouseTransparent(true);
        return Nodes.styled(new StackPane(new StackPane(image, overlay), before, problem), "stage", "padded");
    }

    private Node toolBar() {
        ToggleButton before = new ToggleButton(TEXTS.get("before"), new FontIcon(Feather.EYE));
        before.setTooltip(new Tooltip(TEXTS.get("before.tip")));
        before.selectedProperty().bindBidirectional(model.showingBefore);
        before.setMinWidth(USE_PREF_SIZE);
        Button uncrop = Buttons.plain(
                TEXTS.get("uncrop"), () -> model.changeGeometry(geometry -> geometry.withCrop(Crop.WHOLE)));
        uncrop.setMinWidth(USE_PREF_SIZE);
        Label hint = Labels.hint("");
        hint.textProperty().bind(model.tool.map(tool -> TEXTS.of("hint", tool)));
        Node buttons = Nodes.row(
                Buttons.icon(
                        TEXTS.get("turnLeft"),
                        Feather.ROTATE_CCW,
                        () -> model.changeGeometry(geometry -> geometry.turned(-1))),
                Buttons.icon(
                        TEXTS.get("turnRight"),
                        Feather.ROTATE_CW,
                        () -> model.changeGeometry(geometry -> geometry.turned(1))),
                Buttons.icon(TEXTS.get("mirror"), Feather.COLUMNS, () -> model.changeGeometry(Geometry::flipped)),
                toolButton(model, Tool.CROP, Feather.CROP),
                Nodes.shownWhen(
                        model.settings()
                                .map(settings -> !settings.geometry().crop().equals(Crop.WHOLE)),
                        uncrop),
                Nodes.spacer(),
                before);
        return Nodes.styled(new VBox(buttons, hint), "develop-tools");
    }
}
