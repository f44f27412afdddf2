package dev.dualcam.ui.live;

import atlantafx.base.theme.Styles;
import dev.dualcam.camera.Control;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;

/** A row for each of the camera's own controls, whatever the chip. */
final class ControlRows extends VBox {
    private static final int KEY_STEPS = 50;

    private final LiveViewModel live;
    private final List<Consumer<Control>> updaters = new ArrayList<>();
    private List<Shape> shapes = List.of();

    /** Set while the rows follow the camera, so that this is not taken for the user's doing. */
    private boolean following;

    /** While these stay the same the rows do too, and so keep the focus and a drag. */
    private record Shape(String id, int min, int max, List<String> choices) {}

    ControlRows(LiveViewModel live) {
        this.live = live;
        getStyleClass().add("control-rows");
        live.controls.subscribe(this::follow);
    }

    private void follow() {
        List<Control> controls = List.copyOf(live.controls);
        List<Shape> wanted = controls.stream()
                .map(control -> new Shape(control.id(), control.min(), control.max(), control.choices()))
                .toList();
        following = true;
        if (!wanted.equals(shapes)) {
            shapes = wanted;
            updaters.clear();
            getChildren().setAll(controls.stream().map(this::row).toList());
        }
        for (int i = 0; i < controls.size(); i++) {
            getChildren().get(i).setDisable(!controls.get(i).enabled());
            updaters.get(i).accept(controls.get(i));
        }
        following = false;
    }

    private Node row(Control control) {
        return switch (control.kind()) {
            case TOGGLE -> toggle(control);
            case CHOICE -> choice(control);
            case RANGE -> range(control);
        };
    }

    private Node toggle(Control control) {
        CheckBox box = new CheckBox(control.label());
        box.setId(control.id());
        box.selectedProperty().addListener((property, before, on) -> send(control, on ? 1 : 0));
        updaters.add(present -> box.setSelected(present.value() != 0));
        return box;
    }

    private Node choice(Control control) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(control.choices()));
        box.setId(control.id());
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty()
                .addListener((property, before, chosen) ->
                        send(control, control.choices().indexOf(chosen)));
        updaters.add(present -> box.setValue(present.choices().get(present.value())));
        return Nodes.styled(new VBox(Labels.naming(box, control.label()), box), "control-row");
    }

    private Node range(Control control) {
        Slider slider = new Slider(control.min(), control.max(), control.value());
        slider.setId(control.id());
        slider.setBlockIncrement(Math.max(1, (control.max() - control.min()) / KEY_STEPS));
        slider.valueProperty()
                .addListener((property, before, moved) -> send(control, (int) Math.round(moved.doubleValue())));
        updaters.add(present -> {
            if (!slider.isValueChanging()) {
                slider.setValue(present.value());
            }
        });
        return sliderRow(control.label(), slider, "%.0f");
    }

    /** A slider under its name and its value. */
    static Node sliderRow(String name, Slider slider, String valueFormat) {
        Label value = Labels.muted("");
        value.textProperty().bind(slider.valueProperty().asString(valueFormat));
        slider.getStyleClass().add(Styles.SMALL);
        return Nodes.styled(
                new VBox(Nodes.row(Labels.naming(slider, name), Nodes.spacer(), value), slider), "control-row");
    }

    private void send(Control control, int value) {
        if (!following) {
            live.withFeed(feed -> feed.set(control.id(), value));
        }
    }
}
