package dev.dualcam.ui.library;

import java.util.OptionalDouble;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A picture that fits its room until it is zoomed, by wheel, double click or keys. Drag it to look around. */
final class ZoomView extends Region {
    static final double STEP = 1.5;
    private static final double MOST_SCALE = 16;
    /** From here on a pixel is shown as a square, so that the sensor's own detail can be judged. */
    private static final double SHARP_SCALE = 4;

    private static final double MARGIN = 16;
    private static final double WHEEL_NOTCH = 40;

    private final ImageView view = new ImageView();
    private final Rectangle edge = new Rectangle();
    private final ReadOnlyDoubleWrapper shownScale = new ReadOnlyDoubleWrapper(1);
    private OptionalDouble chosenScale = OptionalDouble.empty();
    /** The point of the picture, in its pixels, that is in the middle of the view. */
    private Point2D centre = Point2D.ZERO;

    private Point2D dragFrom = Point2D.ZERO;

    ZoomView() {
        getStyleClass().add("stage");
        view.setManaged(false);
        getChildren().add(view);
        setClip(edge);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setOnScroll(event -> zoomAt(Math.pow(STEP, event.getDeltaY() / WHEEL_NOTCH / 2), event.getX(), event.getY()));
        setOnZoom(event -> zoomAt(event.getZoomFactor(), event.getX(), event.getY()));
        setOnMousePressed(event -> dragFrom = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            pan(dragFrom.getX() - event.getX(), dragFrom.getY() - event.getY());
            dragFrom = new Point2D(event.getX(), event.getY());
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && isZoomed()) {
                fit();
            } else if (event.getClickCount() == 2) {
                zoomAt(STEP * STEP, event.getX(), event.getY());
            }
        });
    }

    /** The zoom stays for a picture of the same size, so that two shots can be compared. */
    void show(@Nullable Image image) {
        Image before = view.getImage();
        view.setImage(image);
        if (image == null || before == null || before.getWidth() != image.getWidth()) {
            fit();
        }
    }

    ReadOnlyDoubleProperty scale() {
        return shownScale.getReadOnlyProperty();
    }

    boolean isZoomed() {
        return chosenScale.isPresent();
    }

    void fit() {
        chosenScale = OptionalDouble.empty();
        requestLayout();
    }

    void actualSize() {
        chosenScale = OptionalDouble.of(1);
        requestLayout();
    }

    void zoom(double factor) {
        zoomAt(factor, getWidth() / 2, getHeight() / 2);
    }

    void pan(double screenX, double screenY) {
        centre = centre.add(screenX / shownScale.get(), screenY / shownScale.get());
        requestLayout();
    }

    private void zoomAt(double factor, double x, double y) {
        double before = chosenScale.orElse(shownScale.get());
        double after = Math.max(Math.min(1, before), Math.min(MOST_SCALE, before * factor));
        Point2D fromMiddle = new Point2D(x - getWidth() / 2, y - getHeight() / 2);
        centre = centre.add(fromMiddle.multiply(1 / before - 1 / after));
        chosenScale = OptionalDouble.of(after);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        edge.setWidth(getWidth());
        edge.setHeight(getHeight());
        Image image = view.getImage();
        if (image == null) {
            return;
        }
        double fitting =
                Math.min((getWidth() - 2 * MARGIN) / image.getWidth(), (getHeight() - 2 * MARGIN) / image.getHeight());
        double scale = chosenScale.orElse(Math.max(Double.MIN_NORMAL, fitting));
        centre = new Point2D(
                within(centre.getX(), image.getWidth(), getWidth() / scale),
                within(centre.getY(), image.getHeight(), getHeight() / scale));
        view.setSmooth(scale < SHARP_SCALE);
        view.setFitWidth(image.getWidth() * scale);
        view.setFitHeight(image.getHeight() * scale);
        view.relocate(
                snapPositionX(getWidth() / 2 - centre.getX() * scale),
                snapPositionY(getHeight() / 2 - centre.getY() * scale));
        setCursor(scale > fitting ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        shownScale.set(scale);
    }

    /** Keeps the picture's edges from coming inside the view, and centres it where it is the smaller. */
    private static double within(double middle, double pictureSize, double viewSize) {
        return viewSize >= pictureSize
                ? pictureSize / 2
                : Math.max(viewSize / 2, Math.min(pictureSize - viewSize / 2, middle));
    }
}
