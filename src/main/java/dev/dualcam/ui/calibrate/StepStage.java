package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.Measurement;
import dev.dualcam.media.Picture;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Shown;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Stage;
import dev.dualcam.ui.develop.OverlaidImage;
import dev.dualcam.ui.develop.SpotOverlay;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Tasks;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The middle of the page: the pictures to choose from, then the one chosen, then its before and after. */
final class StepStage extends StackPane {
    private static final double MARK_PIXELS = 12;
    private static final double PATCH_PIXELS = 5;

    private final ObservableValue<Shown> shown;
    private final SpotOverlay marker;
    private final PictureChooser chooser;

    StepStage(CalibrateViewModel model, Tasks tasks) {
        shown = model.shown();
        marker = new SpotOverlay(model::mark);
        chooser = new PictureChooser(model, tasks);
        getChildren()
                .addAll(
                        during(chooser, Stage.CHOOSING),
                        during(picture(), Stage.MARKING, Stage.MEASURING, Stage.REFUSED),
                        during(comparison(), Stage.MEASURED));
    }

    /** Where the keys are of most use at this stage. */
    Node focusTarget() {
        if (chooser.isVisible()) {
            return chooser.focusTarget();
        }
        return marker.isVisible() ? marker : this;
    }

    private Node during(Node node, Stage... stages) {
        return Nodes.shownWhen(shown.map(now -> List.of(stages).contains(now.stage())), node);
    }

    private Node picture() {
        marker.setFocusTraversable(true);
        marker.setAccessibleText(TEXTS.get("marker"));
        marker.visibleProperty()
                .bind(shown.map(now ->
                        now.step() == Step.CHART && now.stage() != Stage.CHOOSING && now.stage() != Stage.MEASURED));
        Node image = new OverlaidImage(
                TEXTS.get("picture"),
                shown.map(Shown::picture),
                new Dots(shown.map(Shown::marks), MARK_PIXELS),
                marker);
        return Nodes.styled(new StackPane(image), "stage", "padded");
    }

    private Node comparison() {
        Region patches = new Dots(
                shown.map(now -> now.measurement().map(Measurement::patches).orElse(List.of())), PATCH_PIXELS);
        Label caption = Labels.hint("");
        caption.textProperty().bind(shown.map(now -> TEXTS.of("caption", now.step())));
        HBox pair = Nodes.row(half("before", Measurement::before, patches), half("after", Measurement::after));
        return new VBox(
                Nodes.growing(Nodes.styled(pair, "stage", "padded")),
                Nodes.styled(new VBox(caption), "calibrate-foot"));
    }

    private Node half(String key, Function<Measurement, Picture> picture, Region... overlays) {
        Node image = new OverlaidImage(
                TEXTS.get(key + ".picture"), shown.map(now -> now.measurement().map(picture)), overlays);
        return Nodes.growing(
                Nodes.styled(new VBox(Labels.section(TEXTS.get(key)), Nodes.growing(image)), "calibrate-half"));
    }
}
