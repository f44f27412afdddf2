package dev.dualcam.ui.memo;

import static dev.dualcam.ui.memo.MemoViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.waveform.Playback;
import dev.dualcam.ui.waveform.WaveformView;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that the player and the strip share. */
final class MemoControls {
    private static final double SEEK_STEP_SECONDS = 1;
    private static final double VOLUME_STEP = 0.1;
    private static final int TENTHS_A_MINUTE = 600;

    private MemoControls() {}

    static Button playButton(MemoViewModel model) {
        Playback playback = model.playback();
        Button button = Nodes.styled(Buttons.plain("", playback::toggle), Styles.BUTTON_CIRCLE, Styles.ACCENT);
        button.setTooltip(new Tooltip());
        button.getTooltip().textProperty().bind(button.accessibleTextProperty());
        playback.playing().subscribe(playing -> {
            button.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            button.setAccessibleText(TEXTS.get(playing ? "pause" : "play"));
        });
        button.disableProperty().bind(playback.lengthSeconds().isEqualTo(0));
        return button;
    }

    /** What is heard, with a line at the place being heard. A click or a drag on it seeks. */
    static Region waveform(MemoViewModel model) {
        Playback playback = model.playback();
        WaveformView waveform = new WaveformView();
        model.drawing().subscribe(drawing -> waveform.show(drawing.heard()));
        Region playhead = Nodes.styled(new Region(), "playhead");
        StackPane pane = Nodes.styled(new StackPane(waveform, playhead), "memo-waveform");
        StackPane.setAlignment(playhead, Pos.CENTER_LEFT);
        playhead.translateXProperty()
                .bind(pane.widthProperty()
                        .multiply(playback.positionSeconds())
                        .divide(Bindings.max(playback.lengthSeconds(), Double.MIN_NORMAL)));
        pane.setOnMousePressed(press -> playback.seek(
                press.getX() / pane.getWidth() * playback.lengthSeconds().get()));
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> pane.requestFocus());
        pane.setOnMouseDragged(pane.getOnMousePressed());
        return pane;
    }

    static Slider seekSlider(Playback playback) {
        Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
        slider.setAccessibleText(TEXTS.get("position"));
        slider.setBlockIncrement(SEEK_STEP_SECONDS);
        slider.maxProperty().bind(playback.lengthSeconds());
        playback.positionSeconds().subscribe(position -> slider.setValue(position.doubleValue()));
        slider.valueProperty().addListener((property, before, moved) -> {
            if (moved.doubleValue() != playback.positionSeconds().get()) {
                playback.seek(moved.doubleValue());
            }
        });
        return slider;
    }

    static Label clock(Playback playback) {
        Label clock = Nodes.styled(Labels.muted(""), "clock");
        clock.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> TEXTS.get(
                                "clock",
                                time(playback.positionSeconds().get()),
                                time(playback.lengthSeconds().get())),
                        playback.positionSeconds(),
                        playback.lengthSeconds()));
        return clock;
    }

    static Node volume(Playback playback) {
        Slider slider = Nodes.styled(new Slider(0, 1, 1), Styles.SMALL, "volume");
        slider.setAccessibleText(TEXTS.get("volume"));
        slider.setBlockIncrement(VOLUME_STEP);
        slider.valueProperty().bindBidirectional(playback.volume());
        return Nodes.row(new FontIcon(Feather.VOLUME_2), slider);
    }

    static Banner problem(MemoViewModel model) {
        Banner banner = new Banner(Feather.VOLUME_X);
        banner.text().bind(model.problem());
        return banner;
    }

    private static String time(double seconds) {
        long tenths = Math.round(seconds * 10);
        return String.format(Locale.ROOT, "%d:%04.1f", tenths / TENTHS_A_MINUTE, tenths % TENTHS_A_MINUTE / 10.0);
    }
}
