package dev.dualcam.ui.clip;

import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The position in the clip, over a bar that marks what the trim keeps. */
final class Scrubber extends VBox {
    private final ClipViewModel model;
    private final Region kept = Nodes.styled(new Region(), "kept");
    private final Pane bar = Nodes.styled(new Pane(kept), "trim-bar");

    Scrubber(ClipViewModel model) {
        this.model = model;
        Slider slider = new Slider();
        slider.setId("position");
        slider.setAccessibleText(ClipViewModel.TEXTS.get("position"));
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(Bindings.max(1, model.frameCount.subtract(1)));
        model.position.subscribe(frame -> slider.setValue(frame.doubleValue()));
        slider.valueProperty().addListener((property, before, moved) -> {
            int frame = (int) Math.round(moved.doubleValue());
            if (frame != model.position.get()) {
                model.seek(frame);
            }
        });
        kept.setManaged(false);
        List.of(bar.widthProperty(), bar.heightProperty(), model.frameCount, model.edits.settings)
                .forEach(property -> property.subscribe(value -> markKept()));
        getChildren().addAll(slider, bar);
    }

    private void markKept() {
        double inset = bar.getInsets().getLeft();
        double step = (bar.getWidth() - 2 * inset) / Math.max(1, model.frameCount.get() - 1);
        double width = Math.max(bar.getHeight(), (model.lastFrame() - model.firstFrame()) * step);
        kept.resizeRelocate(inset + model.firstFrame() * step, 0, width, bar.getHeight());
    }
}
