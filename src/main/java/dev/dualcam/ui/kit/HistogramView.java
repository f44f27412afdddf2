package dev.dualcam.ui.kit;

import dev.dualcam.media.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;

/** The red, green and blue histograms of a picture. */
public final class HistogramView extends Region {
    private static final int BINS = 64;
    private static final int CODES_PER_BIN = 256 / BINS;
    /** Enough for a smooth curve, and few enough to count for every live frame on the JavaFX thread. */
    private static final int SAMPLES = 16_000;

    private final int[][] counts = new int[3][BINS];
    private final List<Polygon> curves = Stream.of("red", "green", "blue")
            .map(colour -> Nodes.styled(new Polygon(), colour))
            .toList();

    public HistogramView() {
        getStyleClass().add("histogram");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(Texts.of(HistogramView.class).get("histogram"));
        curves.forEach(curve -> curve.setManaged(false));
        getChildren().addAll(curves);
    }

    /** Counts a sample of the picture's pixels, and keeps no hold on it. Null clears the view. */
    public void show(@Nullable Picture picture) {
        for (int[] channel : counts) {
            Arrays.fill(channel, 0);
        }
        if (picture != null) {
            int[] pixels = picture.pixels();
            // An odd step does not keep to the same few columns of an even width.
            int step = (pixels.length / SAMPLES) | 1;
            for (int at = 0; at < pixels.length; at += step) {
                counts[0][Picture.red(pixels[at]) / CODES_PER_BIN]++;
                counts[1][Picture.green(pixels[at]) / CODES_PER_BIN]++;
                counts[2][Picture.blue(pixels[at]) / CODES_PER_BIN]++;
            }
        }
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        double left = snappedLeftInset();
        double width = getWidth() - left - snappedRightInset();
        double bottom = getHeight() - snappedBottomInset();
        double height = bottom - snappedTopInset();
        double peak = peak();
        for (int channel = 0; channel < counts.length; channel++) {
            List<Double> points = new ArrayList<>(List.of(left + width, bottom, left, bottom));
            for (int bin = 0; bin < BINS; bin++) {
                points.add(left + width * bin / (BINS - 1));
                points.add(bottom - height * Math.min(1, counts[channel][bin] / peak));
            }
            curves.get(channel).getPoints().setAll(points);
        }
    }

    /** Leaves out the two end bins, where clipped pixels pile up and would flatten the rest. */
    private int peak() {
        int peak = 1;
        for (int[] channel : counts) {
            for (int bin = 1; bin < BINS - 1; bin++) {
                peak = Math.max(peak, channel[bin]);
            }
        }
        return peak;
    }
}
