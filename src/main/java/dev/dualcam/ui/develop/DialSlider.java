package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** One dial: its name, its value and its slider. A double click or the 0 key puts it back. */
final class DialSlider {
    private final Slider slider;
    private final Label name;
    private final Label value = Nodes.styled(Labels.muted(""), "dial-value");

    private DialSlider(DevelopViewModel model, Dial dial) {
        Dial.Range range = dial.range();
        slider = Nodes.styled(new Slider(range.least(), range.most(), range.standard()), Styles.SMALL);
        slider.setId(dial.id());
        slider.setBlockIncrement(range.keyStep());
        name = Labels.naming(slider, TEXTS.get("dial." + dial.id()));
        model.settings().subscribe(settings -> {
            int setting = dial.read().applyAsInt(settings);
            value.setText(dial.describe().apply(setting));
            if (Math.round(slider.getValue()) != setting) {
                slider.setValue(setting);
            }
        });
        slider.valueProperty().subscribe((before, after) -> model.turn(dial, Math.round(after.floatValue())));
        for (Node part : new Node[] {slider, name, value}) {
            part.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
                if (click.getClickCount() == 2) {
                    slider.setValue(range.standard());
                }
            });
        }
        slider.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.DIGIT0 || key.getCode() == KeyCode.NUMPAD0) {
                slider.setValue(range.standard());
                key.consume();
            }
        });
    }

    /** With the name and the value above the slider. */
    static Node stacked(DevelopViewModel model, Dial dial) {
        DialSlider parts = new DialSlider(model, dial);
        return new VBox(Nodes.row(parts.name, Nodes.spacer(), parts.value), parts.slider);
    }

    static Node inLine(DevelopViewModel model, Dial dial) {
        DialSlider parts = new DialSlider(model, dial);
        return Nodes.row(parts.name, Nodes.growing(parts.slider), parts.value);
    }
}
