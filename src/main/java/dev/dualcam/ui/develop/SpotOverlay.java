package dev.dualcam.ui.develop;

import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Theming;
import java.util.function.Consumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Lies exactly over a picture, for picking a spot: by a click, or by the arrow keys and Enter. Shift slows them. */
public final class SpotOverlay extends Pane {
    private static final double KEY_STEP = 0.02;
    private static final double FINE_KEY_STEP = 0.005;
    private static final double SPOT_PIXELS = 14;

    private final Region frame = Nodes.styled(new Region(), "tool-frame");
    private final Consumer<Point> onPicked;
    private Point spot = new Point(0.5, 0.5);

    /** {@code onPicked} gets fractions of the picture's sides. */
    public SpotOverlay(Consumer<Point> onPicked) {
        this.onPicked = onPicked;
        getStyleClass().add("spot-overlay");
        Theming.attach(this, SpotOverlay.class, "develop.css");
        getChildren().add(frame);
        setOnMouseMoved(this::follow);
        setOnMousePressed(press -> {
            requestFocus();
            follow(press);
            if (press.getButton() == MouseButton.PRIMARY) {
                onPicked.accept(spot);
            }
        });
        setOnKeyPressed(this::keyPressed);
    }

    @Override
    protected void layoutChildren() {
        frame.resizeRelocate(
                spot.x() * getWidth() - SPOT_PIXELS / 2,
                spot.y() * getHeight() - SPOT_PIXELS / 2,
                SPOT_PIXELS,
                SPOT_PIXELS);
    }

    private void keyPressed(KeyEvent key) {
        double step = key.isShiftDown() ? FINE_KEY_STEP : KEY_STEP;
        switch (key.getCode()) {
            case LEFT -> moveTo(spot.x() - step, spot.y());
            case RIGHT -> moveTo(spot.x() + step, spot.y());
            case UP -> moveTo(spot.x(), spot.y() - step);
            case DOWN -> moveTo(spot.x(), spot.y() + step);
            case ENTER -> onPicked.accept(spot);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void follow(MouseEvent mouse) {
        moveTo(mouse.getX() / getWidth(), mouse.getY() / getHeight());
    }

    private void moveTo(double x, double y) {
        spot = new Point(Math.max(0, Math.min(1, x)), Math.max(0, Math.min(1, y)));
        requestLayout();
    }
}
