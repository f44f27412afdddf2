package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.Metering;
import dev.dualcam.develop.ToneCurve;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.HistogramView;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The side panel. Controls that can never apply to this picture are left out; those that cannot now are disabled. */
final class DevelopControls extends VBox {
    private final DevelopViewModel model;

    DevelopControls(DevelopViewModel model) {
        this.model = model;
        HistogramView histogram = new HistogramView();
        model.preview().subscribe(picture -> histogram.show(picture.orElse(null)));
        VBox adjustments = Nodes.styled(new VBox(), "develop-group");
        addLight(adjustments.getChildren());
        if (model.hasColour()) {
            addColour(adjustments.getChildren());
        }
        if (model.isRaw()) {
            adjustments
                    .getChildren()
                    .addAll(
                            Labels.section(TEXTS.get("detail")),
                            slider(Adjustment.SHARPENING_PERCENT),
                            unusedBy(Look.PERIOD, Adjustment.NOISE_REDUCTION_PERCENT),
                            unusedBy(Look.PERIOD, Adjustment.ANTI_VIGNETTING_PERCENT));
        }
        adjustments.disableProperty().bind(model.settings().map(settings -> settings.look() == Look.NONE));
        Node look = choice("look", Look.values(), DevelopSettings::look, DevelopSettings::withLook);
        getStyleClass().add("side-panel");
        getChildren()
                .addAll(
                        Nodes.styled(new VBox(histogram, look), "develop-group", "develop-head"),
                        Nodes.growing(Nodes.scrolling(adjustments)),
                        actions());
    }

    private void addLight(List<Node> rows) {
        rows.add(Labels.section(TEXTS.get("light")));
        rows.add(slider(Adjustment.EXPOSURE_THIRDS));
        if (model.isRaw()) {
            rows.add(choice("metering", Metering.values(), DevelopSettings::metering, DevelopSettings::withMetering));
        }
        rows.add(named(
                "curve",
                Choices.segmented(
                        List.of(ToneCurve.values()),
                        curve -> TEXTS.of("curve", curve),
                        chosen(DevelopSettings::curve, DevelopSettings::withCurve))));
    }

    private void addColour(List<Node> rows) {
        rows.add(Labels.section(TEXTS.get("colour")));
        if (model.isRaw()) {
            HBox balance = choice(
                    "balance",
                    WhiteBalance.Mode.values(),
                    settings -> settings.whiteBalance().mode(),
                    this::withBalance);
            balance.getChildren().add(PreviewView.toolButton(model, Tool.PICK_GREY, Feather.CROSSHAIR));
            rows.add(balance);
        }
        rows.add(slider(Adjustment.WARMTH));
        rows.add(slider(Adjustment.TINT));
        rows.add(unusedBy(Look.MONO, Adjustment.SATURATION_PERCENT));
    }

    /** Choosing "picked grey" hands over the tool; the gains stay as they are until a grey is picked. */
    private DevelopSettings withBalance(DevelopSettings settings, WhiteBalance.Mode mode) {
        if (mode == WhiteBalance.Mode.CUSTOM) {
            model.tool.set(Tool.PICK_GREY);
            return settings;
        }
        return settings.withWhiteBalance(WhiteBalance.of(mode));
    }

    private Node slider(Adjustment adjustment) {
        return DialSlider.stacked(model, Dial.of(adjustment));
    }

    private Node unusedBy(Look look, Adjustment adjustment) {
        Node slider = slider(adjustment);
        slider.disableProperty().bind(model.settings().map(settings -> settings.look() == look));
        return slider;
    }

    private <E extends Enum<E>> HBox choice(
            String key,
            E[] values,
            Function<DevelopSettings, E> read,
            BiFunction<DevelopSettings, E, DevelopSettings> write) {
        ComboBox<E> box = Choices.of(values, value -> TEXTS.of(key, value), chosen(read, write));
        box.setMaxWidth(Double.MAX_VALUE);
        return named(key, box);
    }

    /** A property that follows one of the settings, and changes it when it is set. */
    private <E> ObjectProperty<E> chosen(
            Function<DevelopSettings, E> read, BiFunction<DevelopSettings, E, DevelopSettings> write) {
        ObjectProperty<E> chosen =
                new SimpleObjectProperty<>(read.apply(model.settings().getValue()));
        Runnable follow = () -> chosen.set(read.apply(model.settings().getValue()));
        model.settings().subscribe(settings -> follow.run());
        model.tool.subscribe(tool -> {
            if (tool == Tool.NONE) {
                follow.run();
            }
        });
        chosen.addListener((property, before, after) ->
                model.change(settings -> after.equals(read.apply(settings)) ? settings : write.apply(settings, after)));
        return chosen;
    }

    private static HBox named(String key, Node control) {
        control.setId(key);
        return Nodes.styled(
                Nodes.row(Labels.naming(control, TEXTS.get(key)), Nodes.growing(control)), "develop-choice");
    }

    private Node actions() {
        Button reset = Buttons.plain(TEXTS.get("reset"), model::reset);
        reset.disableProperty().bind(model.settings().map(DevelopSettings.DEFAULT::equals));
        int others = model.othersSelected();
        Button apply =
                Buttons.plain(others == 0 ? TEXTS.get("apply") : TEXTS.count("apply", others), model::applyToSelection);
        apply.setDisable(others == 0);
        // A disabled button shows no tooltip of its own.
        StackPane explained = new StackPane(apply);
        Tooltip.install(explained, new Tooltip(TEXTS.get("apply.tip")));
        apply.setAccessibleHelp(TEXTS.get("apply.tip"));
        return Nodes.styled(Nodes.row(reset, Nodes.spacer(), explained), "develop-actions");
    }
}
