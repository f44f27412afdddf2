package dev.dualcam.ui.waveform;

import dev.dualcam.sound.Envelope;
import dev.dualcam.sound.Seconds;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.TrimSlider;
import dev.dualcam.ui.kit.TrimSlider.Span;
import java.util.function.Consumer;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * A sound in grey and, over it, the part that is kept as it will be heard, with the handles that choose that part. A
 * click or a drag on the waveform seeks.
 */
public final class TrimView extends VBox {
    private static final double STEP_SECONDS = 0.001;

    /** An arrow key moves a handle by this part of what is shown. */
    private static final double KEY_STEP = 0.01;

    private final Playback playback;
    private final TrimSlider slider;
    private final WaveformView source = Nodes.styled(new WaveformView(), "quiet");
    private final WaveformView result = Nodes.styled(new WaveformView(), "kept");
    private final Region playhead = Nodes.styled(new Region(), "playhead");
    private final Outlines outlines = new Outlines();
    private Span shown = new Span(0, 1);
    private Span kept = shown;

    /** {@code playback} plays the part that is kept. Spans are in seconds of the whole sound. */
    public TrimView(Playback playback, double shortestSeconds, Consumer<Span> onTrim) {
        this.playback = playback;
        slider = new TrimSlider(STEP_SECONDS, shortestSeconds, Seconds::text, onTrim);
        playback.positionSeconds().addListener(moved -> outlines.placePlayhead());
        playhead.visibleProperty()
                .bind(playback.playing().or(playback.positionSeconds().greaterThan(0)));
        getStyleClass().add("trim-view");
        Theming.attach(this, TrimView.class, "waveform.css");
        getChildren().addAll(Nodes.growing(outlines), slider);
    }

    /** Sets the stretch that fills the view, and the part of it that is kept. */
    public void showSpans(Span whole, Span part) {
        shown = whole;
        kept = part;
        slider.show(whole, part);
        slider.setKeyStep(KEY_STEP * (whole.end() - whole.start()));
        outlines.requestLayout();
    }

    /** Sets the outlines of those two spans. */
    public void showOutlines(Envelope whole, Envelope part) {
        source.show(whole);
        result.show(part);
    }

    private final class Outlines extends Pane {
        Outlines() {
            getStyleClass().add("outlines");
            getChildren().addAll(source, result, playhead);
            getChildren().forEach(child -> child.setManaged(false));
            setOnMousePressed(this::seek);
            setOnMouseDragged(this::seek);
        }

        @Override
        protected void layoutChildren() {
            double start = xOf(kept.start());
            source.resizeRelocate(snappedLeftInset(), 0, innerWidth(), getHeight());
            result.resizeRelocate(start, 0, xOf(kept.end()) - start, getHeight());
            placePlayhead();
        }

        void placePlayhead() {
            double x = xOf(kept.start() + playback.positionSeconds().get());
            playhead.resizeRelocate(x, 0, playhead.prefWidth(-1), getHeight());
        }

        private void seek(MouseEvent mouse) {
            requestFocus();
            double fraction = (mouse.getX() - snappedLeftInset()) / innerWidth();
            playback.seek(shown.start() + fraction * (shown.end() - shown.start()) - kept.start());
        }

        private double xOf(double seconds) {
            double fraction = (seconds - shown.start()) / (shown.end() - shown.start());
            return snapPositionX(snappedLeftInset() + innerWidth() * Math.max(0, Math.min(1, fraction)));
        }

        private double innerWidth() {
            return Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset());
        }
    }
}
