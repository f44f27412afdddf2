package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.waveform.WaveformView;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The source in grey and, over it between two handles, what the camera would play. Arrow keys move a handle too. */
final class TrimPane extends Pane {
    private static final double SHORTEST_SECONDS = 0.01;

    /** A key press moves a handle by this part of what is shown; with Shift, by a tenth of that. */
    private static final double KEY_STEP = 0.01;

    private final BankViewModel model;
    private final Audition audition;
    private final WaveformView source = Nodes.styled(new WaveformView(), "quiet");
    private final WaveformView result = Nodes.styled(new WaveformView(), "kept");
    private final Region playhead = Nodes.styled(new Region(), "playhead");
    private final Region startHandle;
    private final Region endHandle;

    TrimPane(BankViewModel model, Audition audition) {
        this.model = model;
        this.audition = audition;
        startHandle = handle("trim.start", this::startSeconds, this::moveStart);
        endHandle = handle("trim.end", this::endSeconds, this::moveEnd);
        getStyleClass().add("trim-pane");
        getChildren().addAll(source, result, playhead, startHandle, endHandle);
        getChildren().forEach(child -> child.setManaged(false));
        playhead.visibleProperty().bind(audition.playback().playing());
        audition.playback().positionSeconds().addListener(moved -> placePlayhead());
        model.sound().subscribe(sound -> {
            startHandle.setAccessibleHelp(Seconds.text(startSeconds()));
            endHandle.setAccessibleHelp(Seconds.text(endSeconds()));
            requestLayout();
        });
        audition.drawing().subscribe(drawing -> {
            source.show(drawing.source());
            result.show(drawing.result());
            requestLayout();
        });
    }

    @Override
    protected void layoutChildren() {
        double start = xOf(startSeconds());
        double end = xOf(endSeconds());
        double grip = startHandle.prefWidth(-1);
        source.resizeRelocate(snappedLeftInset(), 0, innerWidth(), getHeight());
        result.resizeRelocate(start, 0, end - start, getHeight());
        startHandle.resizeRelocate(start - grip, 0, grip, getHeight());
        endHandle.resizeRelocate(end, 0, grip, getHeight());
        placePlayhead();
    }

    private void placePlayhead() {
        double x = xOf(startSeconds() + audition.playback().positionSeconds().get());
        playhead.resizeRelocate(x, 0, playhead.prefWidth(-1), getHeight());
    }

    private Region handle(String key, DoubleSupplier seconds, DoubleConsumer move) {
        Region handle = Nodes.styled(new Region(), "handle");
        handle.setFocusTraversable(true);
        handle.setAccessibleRole(AccessibleRole.BUTTON);
        handle.setAccessibleText(TEXTS.get(key));
        handle.setAccessibleRoleDescription(TEXTS.get("trim.handle"));
        handle.setOnMousePressed(press -> {
            handle.requestFocus();
            double grabbedSeconds = seconds.getAsDouble();
            handle.setOnMouseDragged(drag -> move.accept(
                    grabbedSeconds + (drag.getSceneX() - press.getSceneX()) / innerWidth() * shownSeconds()));
        });
        handle.setOnKeyPressed(press -> nudge(press, seconds.getAsDouble(), move));
        return handle;
    }

    private void nudge(KeyEvent press, double from, DoubleConsumer move) {
        double step = shownSeconds() * (press.isShiftDown() ? KEY_STEP / 10 : KEY_STEP);
        switch (press.getCode()) {
            case LEFT -> move.accept(from - step);
            case RIGHT -> move.accept(from + step);
            case HOME -> move.accept(0);
            case END -> move.accept(SoundEdit.TO_THE_END);
            default -> {
                return;
            }
        }
        press.consume();
    }

    private void moveStart(double seconds) {
        double start = Math.max(drawing().fromSeconds(), Math.min(seconds, endSeconds() - SHORTEST_SECONDS));
        model.edit("start", edit -> edit.withTrim(start, edit.endSeconds()));
    }

    private void moveEnd(double seconds) {
        double end = Math.min(drawing().toSeconds(), Math.max(seconds, startSeconds() + SHORTEST_SECONDS));
        model.edit("end", edit -> edit.withTrim(edit.startSeconds(), end));
    }

    private double startSeconds() {
        return model.sound()
                .getValue()
                .map(sound -> sound.edit().startSeconds())
                .orElse(0.0);
    }

    private double endSeconds() {
        return startSeconds() + model.sound().getValue().map(BankSound::seconds).orElse(0.0);
    }

    private double xOf(double seconds) {
        double fraction = (seconds - drawing().fromSeconds()) / shownSeconds();
        return snapPositionX(snappedLeftInset() + innerWidth() * Math.max(0, Math.min(1, fraction)));
    }

    private double innerWidth() {
        return Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset());
    }

    private double shownSeconds() {
        return drawing().toSeconds() - drawing().fromSeconds();
    }

    private Audition.Drawing drawing() {
        return audition.drawing().getValue();
    }
}
