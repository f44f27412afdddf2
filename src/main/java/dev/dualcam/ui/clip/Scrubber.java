package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.TrimSlider;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;

/** The position in the clip, over the two handles that trim it. */
final class Scrubber extends VBox {
    Scrubber(ClipViewModel model) {
        getStyleClass().add("scrubber");
        getChildren().addAll(position(model), Nodes.shownWhen(model.editable, trim(model)));
    }

    private static Slider position(ClipViewModel model) {
        Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
        slider.setId("position");
        slider.setAccessibleText(TEXTS.get("position"));
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(Bindings.max(1, model.frameCount.subtract(1)));
        model.position.subscribe(frame -> slider.setValue(frame.doubleValue()));
        slider.valueProperty().subscribe((before, moved) -> {
            int frame = (int) Math.round(moved.doubleValue());
            if (frame != model.position.get()) {
                model.seek(frame);
            }
        });
        return slider;
    }

    private static TrimSlider trim(ClipViewModel model) {
        TrimSlider slider = new TrimSlider(
                1,
                0,
                frame -> TEXTS.get("frame", Math.round(frame) + 1),
                kept -> model.dragTrim((int) kept.start(), (int) kept.end()));
        slider.disableProperty().bind(model.frameCount.lessThan(2));
        Runnable place = () -> slider.show(
                new TrimSlider.Span(0, Math.max(1, model.frameCount.get() - 1)),
                new TrimSlider.Span(model.firstFrame(), model.lastFrame()));
        model.frameCount.subscribe(count -> place.run());
        model.settings().subscribe(settings -> place.run());
        return slider;
    }
}
