package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Shown;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Stage;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Facts;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Switch;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The side panel: how to take the step's picture, what came of it, and what the profile holds. */
final class StepPanel extends VBox {
    private final ObservableValue<Shown> shown;

    StepPanel(CalibrateViewModel model) {
        shown = model.shown();
        Switch daylight = new Switch(TEXTS.get("daylight"));
        daylight.selectedProperty().bindBidirectional(model.daylight);
        Facts figures = new Facts();
        shown.subscribe(now -> {
            figures.clear();
            now.measurement().ifPresent(measurement -> measurement.figures().forEach(figure -> add(figures, figure)));
        });
        VBox step = new VBox(
                paragraph(StepPanel::guidance),
                Nodes.styled(paragraph(Shown::refusal), "problem"),
                Nodes.shownWhen(shown.map(now -> now.stage() == Stage.MEASURED), figures),
                Nodes.shownWhen(shown.map(now -> now.step() != Step.COVERED_LENS), daylight),
                Nodes.shownWhen(
                        shown.map(now -> !now.marks().isEmpty()),
                        Buttons.plain(TEXTS.get("markAgain"), model::markAgain)),
                Nodes.shownWhen(
                        shown.map(now -> now.stage() != Stage.CHOOSING),
                        Buttons.plain(TEXTS.get("leaveOut"), model::leaveOut)));
        getStyleClass().add("side-panel");
        getChildren()
                .addAll(Nodes.growing(Nodes.scrolling(Nodes.styled(step, "calibrate-step"))), summary(model.profile));
    }

    private Label paragraph(Function<Shown, String> text) {
        Label label = Labels.paragraph("");
        label.textProperty().bind(shown.map(text));
        return Nodes.shownWhen(label.textProperty().isNotEmpty(), label);
    }

    private static String guidance(Shown now) {
        return switch (now.stage()) {
            case CHOOSING -> TEXTS.of("how", now.step());
            case MARKING ->
                TEXTS.count("marking", Calibration.MARKS - now.marks().size());
            case MEASURING -> TEXTS.get("measuring");
            case REFUSED -> TEXTS.get(now.step() == Step.CHART ? "refused.chart" : "refused");
            case MEASURED -> TEXTS.get("measured");
        };
    }

    private static void add(Facts figures, Figure figure) {
        figures.add(
                TEXTS.of("quantity", figure.quantity()),
                TEXTS.get(
                        "change",
                        figure.quantity().format(figure.before(), Locale.getDefault()),
                        figure.quantity().format(figure.after(), Locale.getDefault())));
    }

    private static void add(Facts parts, String key, Fact<?> fact) {
        parts.add(TEXTS.get("part." + key), TEXTS.get(fact.measured() ? "part.measured" : "part.assumed"));
    }

    private static Node summary(ModelProfile profile) {
        Facts parts = new Facts();
        profile.proposed().subscribe(proposed -> {
            parts.clear();
            add(parts, "black", proposed.blackCode());
            add(parts, "stripes", proposed.stripes());
            add(parts, "stuckPixels", proposed.stuckPixels());
            add(parts, "shading", proposed.shading());
            add(parts, "daylight", proposed.daylight());
            add(parts, "lights", proposed.lights());
            add(parts, "matrix", proposed.matrix());
        });
        return Nodes.styled(new VBox(Labels.section(TEXTS.get("profile")), parts), "calibrate-summary");
    }
}
