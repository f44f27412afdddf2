package dev.dualcam.ui.testing;

import dev.dualcam.testing.Patience;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Clicks that land where they were aimed. A notice or a job can arrive at any moment and move what is above it, so the
 * mouse is aimed, pressed and released in one go. A press that misses even so is swallowed, and aimed again.
 */
public final class Clicks implements EventHandler<MouseEvent> {
    private final Node target;
    private final Scene scene;
    private boolean pressed;
    private boolean missed;

    private Clicks(Node target) {
        this.target = target;
        this.scene = target.getScene();
    }

    /** Clicks the middle of a node, as soon as {@code target}, asked on the JavaFX thread, finds one. */
    public static void on(Callable<Optional<? extends Node>> target, int count) {
        on(target, 0.5, 0.5, count);
    }

    /** The same at a point, given in fractions of the node's width and height. */
    public static void on(Callable<Optional<? extends Node>> target, double x, double y, int count) {
        Patience.await()
                .until(() -> Fx.get(() -> target.call().map(node -> new Clicks(node).send(x, y, count)))
                        .filter(Clicks::landed)
                        .isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Override
    public void handle(MouseEvent event) {
        if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED) && !pressed) {
            pressed = true;
            missed = !scene.equals(target.getScene())
                    || !target.getLayoutBounds().contains(target.sceneToLocal(event.getSceneX(), event.getSceneY()));
        }
        if (missed) {
            event.consume();
        }
    }

    private Clicks send(double x, double y, int count) {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        Bounds box = target.getLayoutBounds();
        Point2D point = target.localToScreen(box.getMinX() + x * box.getWidth(), box.getMinY() + y * box.getHeight());
        scene.addEventFilter(MouseEvent.ANY, this);
        Robot mouse = new Robot();
        mouse.mouseMove(point);
        for (int click = 0; click < count; click++) {
            mouse.mouseClick(MouseButton.PRIMARY);
        }
        return this;
    }

    /** The mouse's events were queued on the JavaFX thread before this question. */
    private boolean landed() {
        return Fx.get(() -> {
            scene.removeEventFilter(MouseEvent.ANY, this);
            return pressed && !missed;
        });
    }
}
