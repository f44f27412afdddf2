package dev.dualcam.ui.calibrate;

import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Lies over a picture, and shows points that are given in fractions of its sides. */
final class Dots extends Pane {
    private final double sizePixels;
    private List<Point> points = List.of();

    Dots(ObservableValue<List<Point>> shown, double sizePixels) {
        this.sizePixels = sizePixels;
        setMouseTransparent(true);
        shown.subscribe(latest -> {
            points = latest;
            getChildren()
                    .setAll(latest.stream()
                            .map(point -> Nodes.styled(new Region(), "dot"))
                            .toList());
        });
    }

    @Override
    protected void layoutChildren() {
        for (int at = 0; at < points.size(); at++) {
            getChildren()
                    .get(at)
                    .resizeRelocate(
                            points.get(at).x() * getWidth() - sizePixels / 2,
                            points.get(at).y() * getHeight() - sizePixels / 2,
                            sizePixels,
                            sizePixels);
        }
    }
}
