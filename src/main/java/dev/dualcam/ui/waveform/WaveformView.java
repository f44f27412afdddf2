package dev.dualcam.ui.waveform;

import dev.dualcam.sound.Envelope;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Theming;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;

/** Draws a sound's outline at whatever size it is given. Cheap enough for a tile in a grid, and may be reused. */
public final class WaveformView extends Region {
    /** Columns enough for a view as wide as a window. */
    public static final int WIDE_COLUMNS = 600;

    /** Columns enough for a tile. */
    public static final int TILE_COLUMNS = 96;

    /** Silence is drawn as a line this thick on each side of the middle. */
    private static final double LEAST_PIXELS = 0.5;

    private final Polygon outline = Nodes.styled(new Polygon(), "outline");
    private Envelope envelope = Envelope.EMPTY;

    public WaveformView() {
        getStyleClass().add("waveform");
        Theming.attach(this, WaveformView.class, "waveform.css");
        outline.setManaged(false);
        getChildren().add(outline);
        layoutBoundsProperty().addListener((bounds, before, resized) -> draw());
    }

    /** Make the envelope off the JavaFX thread. */
    public void show(Envelope next) {
        envelope = next;
        draw();
    }

    private void draw() {
        int columns = envelope.columns();
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double halfHeight = (getHeight() - snappedTopInset() - snappedBottomInset()) / 2;
        double middle = snappedTopInset() + halfHeight;
        // Along the tops from left to right, then back along the bottoms.
        Double[] points = new Double[4 * columns];
        for (int column = 0; column < columns; column++) {
            double x = snappedLeftInset() + width * column / Math.max(1, columns - 1);
            int back = points.length - 2 * (column + 1);
            points[2 * column] = x;
            points[2 * column + 1] = middle - envelope.high(column) * halfHeight - LEAST_PIXELS;
            points[back] = x;
            points[back + 1] = middle - envelope.low(column) * halfHeight + LEAST_PIXELS;
        }
        outline.getPoints().setAll(points);
    }
}
