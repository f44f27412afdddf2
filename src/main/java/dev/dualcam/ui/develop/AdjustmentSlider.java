package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** One adjustment: its name, its value and its slider. A double click puts it back. */
final class AdjustmentSlider extends VBox {
    AdjustmentSlider(DevelopViewModel model, Adjustment adjustment) {
        Slider slider = new Slider(adjustment.least(), adjustment.most(), adjustment.standard());
        slider.setId(adjustment.name().toLowerCase(Locale.ROOT));
        slider.setBlockIncrement(adjustment == Adjustment.EXPOSURE_THIRDS ? 1 : 5);
        slider.getStyleClass().add(Styles.SMALL);
        Label value = Labels.muted("");
        model.settings().subscribe(settings -> {
            int setting = settings.get(adjustment);
            value.setText(describe(adjustment, setting));
            if (Math.round(slider.getValue()) != setting) {
                slider.setValue(setting);
            }
        });
        slider.valueProperty()
                .addListener((property, before, after) ->
                        model.change(settings -> settings.with(adjustment, Math.round(after.floatValue()))));
        addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getClickCount() == 2) {
                slider.setValue(adjustment.standard());
            }
        });
        getStyleClass().add("adjustment");
        getChildren()
                .addAll(
                        Nodes.row(Labels.naming(slider, TEXTS.of("adjustment", adjustment)), Nodes.spacer(), value),
                        slider);
    }

    private static String describe(Adjustment adjustment, int setting) {
        String sign = setting > 0 ? "+" : "";
        return switch (adjustment) {
            case EXPOSURE_THIRDS ->
                TEXTS.get("stops", sign + String.format(Locale.getDefault(), "%.1f", setting / 3.0));
            case WARMTH, TINT -> sign + setting;
            default -> TEXTS.get("percent", setting);
        };
    }
}
