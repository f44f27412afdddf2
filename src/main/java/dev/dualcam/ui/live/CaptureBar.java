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
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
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
        Node kinds = kindSwitch(live);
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
                        Nodes.row(
                                kinds,
                                Nodes.spacer(),
                                Nodes.shownWhen(capture.kind.isEqualTo(CaptureKind.STOP_MOTION), onionSkin())),
                        Nodes.row(
                                Nodes.shownWhen(animating.not(), options),
                                Nodes.shownWhen(animating, stopMotionTools()),
                                Nodes.spacer(),
                                shutter));
    }

    private Node kindSwitch(LiveViewModel live) {
        SegmentedButton row =
                Choices.segmented(List.of(CaptureKind.values()), kind -> TEXTS.of("kind", kind), capture.kind);
        for (ToggleButton button : row.getButtons()) {
            button.getStyleClass().add(Styles.SMALL);
            if (((CaptureKind) button.getUserData()).needsStream()) {
                button.disableProperty().bind(live.singleShots);
            }
        }
        return row;
    }

    private Node onionSkin() {
        CheckBox box = new CheckBox(TEXTS.get("onionSkin"));
        box.selectedProperty().bindBidirectional(capture.onionSkinWanted);
        return box;
    }

    private Node stopMotionTools() {
        Button play = Buttons.plain("", capture.flipbook::toggle);
        play.setId("play-back");
        play.disableProperty().bind(capture.onionSkin.isNull());
        capture.flipbook.playing.subscribe(playing -> {
            play.setText(TEXTS.get(playing ? "playback.stop" : "playback"));
            play.setGraphic(new FontIcon(playing ? Feather.VIDEO : Feather.PLAY));
        });
        Button takeBack = Buttons.plain(TEXTS.get("takeBack"), Feather.ROTATE_CCW, capture::takeBack);
        takeBack.disableProperty().bind(capture.canTakeBack.not());
        return Nodes.row(play, takeBack, Buttons.plain(TEXTS.get("finish"), Feather.CHECK, capture::finish));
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
