package dev.dualcam.ui.library;

import atlantafx.base.theme.Styles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.ItemKind;
import dev.dualcam.service.export.ExportOptions;
import dev.dualcam.service.export.ExportSize;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Validation;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The export's choices, as far as they apply to the kinds of item at hand. */
final class ExportForm {
    private static final Texts TEXTS = Texts.of(ExportForm.class);
    private static final int LOWEST_QUALITY = 30;

    private final ExportChoices choices;
    private final Validation validation = new Validation();
    private final GridPane grid = Nodes.styled(new GridPane(), "facts", "export-form");
    private final BooleanBinding custom;

    ExportForm(ExportChoices choices, boolean stills, boolean clips) {
        this.choices = choices;
        if (stills) {
            add("export.format", Choices.segmented(List.of(ImageFormat.values()), ImageFormat::name, choices.format));
        }
        if (clips) {
            add(
                    "export.clips",
                    Choices.segmented(
                            List.of(ExportOptions.ClipFormat.values()),
                            each -> TEXTS.of("export.clips", each),
                            choices.clips));
        }
        BooleanBinding resizes = Bindings.createBooleanBinding(
                () -> (stills && choices.options().resizes(ItemKind.PICTURE))
                        || (clips && choices.options().resizes(ItemKind.CLIP)),
                choices.format,
                choices.clips);
        custom = resizes.and(choices.preset.isEqualTo(ExportChoices.Preset.CUSTOM));
        addSize(resizes);
        if (stills) {
            addJpeg();
        }
    }

    Node view() {
        VBox view = Nodes.column(grid, Labels.hint(TEXTS.get("export.hint")));
        Theming.attach(view, ExportForm.class, "library.css");
        return view;
    }

    ObservableValue<Boolean> valid() {
        ObservableValue<Boolean> pixelsValid = validation.valid();
        return Bindings.createBooleanBinding(() -> !custom.get() || pixelsValid.getValue(), custom, pixelsValid);
    }

    private void addSize(BooleanBinding resizes) {
        ComboBox<ExportChoices.Preset> presets =
                Choices.of(ExportChoices.Preset.values(), each -> TEXTS.of("export.size", each), choices.preset);
        presets.setId("size");
        presets.disableProperty().bind(resizes.not());
        CheckBox sharp = new CheckBox(TEXTS.get("export.sharp"));
        sharp.selectedProperty().bindBidirectional(choices.sharp);
        sharp.disableProperty().bind(resizes.not().or(choices.preset.isEqualTo(ExportChoices.Preset.AS_TAKEN)));
        add("export.size", presets, sharp);

        TextField pixels = new TextField();
        pixels.setId("pixels");
        pixels.textProperty().bindBidirectional(choices.pixels);
        ComboBox<ExportSize.Measure> side = Choices.of(
                new ExportSize.Measure[] {
                    ExportSize.Measure.LONGEST_SIDE, ExportSize.Measure.WIDTH, ExportSize.Measure.HEIGHT
                },
                each -> TEXTS.of("export.side", each),
                choices.side);
        side.setAccessibleText(TEXTS.get("export.side"));
        add("export.pixels", pixels, side).disableProperty().bind(custom.not());

        Label result = Labels.paragraph("");
        result.setId("result");
        result.textProperty().bind(choices.result());
        VBox problem = new VBox(validation.check(pixels, ExportChoices::pixelsProblem));
        grid.addRow(
                grid.getRowCount(),
                new Label(TEXTS.get("export.result.label")),
                Nodes.styled(
                        new VBox(
                                Nodes.shownWhen(result.textProperty().isNotEmpty(), result),
                                Nodes.shownWhen(custom, problem)),
                        "result"));
    }

    private void addJpeg() {
        BooleanBinding notJpeg = choices.format.isNotEqualTo(ImageFormat.JPEG);
        ComboBox<Integer> limit = Choices.of(
                new Integer[] {0, 20, 50, 100, 200, 500},
                each -> each == 0 ? TEXTS.get("export.limit.none") : TEXTS.get("export.limit.value", each),
                choices.limitKilobytes);
        add("export.limit", limit).disableProperty().bind(notJpeg);

        Slider slider = Nodes.styled(new Slider(LOWEST_QUALITY, 100, 0), Styles.SMALL);
        slider.setBlockIncrement(1);
        slider.valueProperty().bindBidirectional(choices.quality);
        Label percent = new Label();
        percent.textProperty().bind(choices.quality.asString());
        add("export.quality", slider, percent)
                .disableProperty()
                .bind(notJpeg.or(choices.limitKilobytes.isNotEqualTo(0)));
    }

    /** The label names the first control. */
    private Node add(String key, Node... controls) {
        Node row = Nodes.row(controls);
        grid.addRow(grid.getRowCount(), Labels.naming(controls[0], TEXTS.get(key)), row);
        return row;
    }
}
