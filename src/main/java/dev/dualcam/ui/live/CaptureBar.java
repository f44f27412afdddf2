package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The two rows under the picture: what to make, its options, and the shutter. */
final class CaptureBar extends VBox {
    private static final Integer[] TIMER_SECONDS = {0, 3, 10};
    private static final Integer[] INTERVAL_SECONDS = {1, 2, 5, 10, 30, 60, 300};

    private final CaptureViewModel capture;
    private final Button shutter;

    CaptureBar(LiveViewModel live, CaptureViewModel capture) {
        this.capture = capture;
        shutter = Buttons.primary("", Feather.CAMERA, capture::pressShutter);
        shutter.setId("shutter");
        shutter.setMinWidth(USE_PREF_SIZE);
        shutter.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !capture.canPressShutter(),
                        live.running,
                        live.singleShots,
                        capture.kind,
                        capture.awaited));
        List.of(capture.kind, capture.take, capture.countdown, capture.awaited)
                .forEach(property -> property.subscribe(value -> nameShutter()));

        BooleanBinding busy = capture.take.isNotNull().or(capture.countdown.greaterThan(0));
        HBox kinds = kindSwitch(live);
        kinds.disableProperty().bind(busy);
        Node timer = choice(
                "timer",
                TIMER_SECONDS,
                seconds -> seconds == 0 ? TEXTS.get("timer.off") : TEXTS.get("timer.on", seconds),
                capture.timerSeconds);
        Node interval = choice(
                "interval", INTERVAL_SECONDS, seconds -> TEXTS.get("interval.every", seconds), capture.intervalSeconds);
        Node format = choice("format", VideoFormat.values(), each -> TEXTS.of("format", each), capture.format);
        HBox options = Nodes.row(
                Nodes.shownWhen(capture.kind.isEqualTo(CaptureKind.SNAPSHOT), timer),
                Nodes.shownWhen(capture.kind.isNotEqualTo(CaptureKind.SNAPSHOT), format),
                Nodes.shownWhen(capture.kind.isEqualTo(CaptureKind.TIME_LAPSE), interval));
        options.disableProperty().bind(busy);
        BooleanBinding animating =
                capture.kind.isEqualTo(CaptureKind.STOP_MOTION).and(capture.take.isNotNull());
        getStyleClass().addAll("column", "capture-bar");
        getChildren()
                .addAll(
                        Nodes.row(kinds),
                        Nodes.row(
                                Nodes.shownWhen(animating.not(), options),
                                Nodes.shownWhen(animating, stopMotionTools()),
                                Nodes.spacer(),
                                shutter));
    }

    private HBox kindSwitch(LiveViewModel live) {
        HBox row = new HBox();
        ToggleGroup group = new ToggleGroup();
        for (CaptureKind kind : CaptureKind.values()) {
            ToggleButton button = new ToggleButton(TEXTS.of("kind", kind));
            boolean first = kind == CaptureKind.SNAPSHOT;
            button.getStyleClass()
                    .addAll(
                            Styles.SMALL,
                            first
                                    ? Styles.LEFT_PILL
                                    : kind == CaptureKind.STOP_MOTION ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setToggleGroup(group);
            button.setUserData(kind);
            button.setSelected(first);
            if (kind.needsStream()) {
                button.disableProperty().bind(live.singleShots);
            }
            row.getChildren().add(button);
        }
        group.selectedToggleProperty().addListener((property, before, chosen) -> {
            if (chosen == null) {
                before.setSelected(true);
            } else {
                capture.kind.set((CaptureKind) chosen.getUserData());
            }
        });
        return row;
    }

    private Node stopMotionTools() {
        CheckBox onionSkin = new CheckBox(TEXTS.get("onionSkin"));
        onionSkin.selectedProperty().bindBidirectional(capture.onionSkinWanted);
        Button takeBack = Buttons.plain(TEXTS.get("takeBack"), Feather.ROTATE_CCW, capture::takeBack);
        takeBack.disableProperty().bind(capture.canTakeBack.not());
        return Nodes.row(onionSkin, takeBack, Buttons.plain(TEXTS.get("finish"), Feather.CHECK, capture::finish));
    }

    private static <T> Node choice(String key, T[] values, Function<T, String> names, Property<T> chosen) {
        ComboBox<T> box = Choices.of(values, names, chosen);
        box.setAccessibleText(TEXTS.get(key));
        return box;
    }

    private void nameShutter() {
        CaptureKind kind = capture.kind.get();
        boolean stops = capture.countdown.get() > 0 || (capture.take.get() != null && kind.needsStream());
        if (capture.awaited.get() != null) {
            shutter.setText(TEXTS.get("shutter.waiting"));
        } else {
            shutter.setText(TEXTS.of(stops ? "shutter.stop" : "shutter", kind));
        }
        shutter.setGraphic(new FontIcon(stops ? Feather.SQUARE : kind.needsStream() ? Feather.CIRCLE : Feather.CAMERA));
        shutter.getStyleClass().removeAll(Styles.ACCENT, Styles.DANGER);
        shutter.getStyleClass().add(stops ? Styles.DANGER : Styles.ACCENT);
    }
}
