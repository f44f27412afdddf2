package dev.dualcam.ui.testing;

import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.shell.Shell;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.testfx.api.FxRobot;

/** The base of TestFX tests: a screen inside the real shell, at the smallest size that the window supports. */
public abstract class WindowTest extends ViewModelTest {
    protected FxRobot robot;
    protected Stage stage;
    protected Shell shell;

    /** Builds a screen on the JavaFX thread and shows it. */
    protected final <S extends Screen> S show(Function<ScreenContext, S> builder) {
        S screen = Fx.get(() -> builder.apply(context));
        showShell(() -> new Shell(context, place -> place == Place.CAMERA ? screen : Region::new));
        return screen;
    }

    protected final void showShell(Callable<Shell> builder) {
        shell = Fx.get(builder);
        Fx.run(() -> {
            stage = new Stage();
            stage.setScene(shell.scene(1024, 640));
            stage.setX(0);
            stage.setY(0);
            stage.show();
            stage.requestFocus();
        });
        robot = new FxRobot();
        robot.targetWindow(stage);
    }

    /** Waits for a visible node with this text, "#id" or ".style-class", or with this name for screen readers. */
    protected final <N extends Node> N find(String query, Class<N> type) {
        AtomicReference<Node> found = new AtomicReference<>();
        Fx.eventually(() -> found.set(visible(query).orElseThrow(() -> new AssertionError("Nothing shows " + query))));
        return type.cast(found.get());
    }

    protected final boolean shows(String query) {
        return Fx.get(() -> visible(query).isPresent());
    }

    /** Waits until the node is there and enabled, and clicks it with the mouse. */
    protected final void click(String query) {
        click(query, 0.5, 0.5);
    }

    /** The same at a point, given in fractions of the node's width and height. */
    protected final void click(String query, double x, double y) {
        Clicks.on(() -> enabled(query), x, y, 1);
    }

    protected final void doubleClick(String query) {
        Clicks.on(() -> enabled(query), 2);
    }

    /** Clicks a line of the menu that is open. */
    protected final void clickLine(String text) {
        Clicks.on(
                () -> Window.getWindows().stream()
                        .filter(ContextMenu.class::isInstance)
                        .flatMap(menu -> menu.getScene().getRoot().lookupAll(".menu-item > .label").stream())
                        .filter(label -> text.equals(((Label) label).getText()))
                        .findFirst(),
                1);
    }

    /** Puts the mouse there at once; the robot's own moves take a millisecond a pixel. */
    protected final void pointAt(Node node) {
        robot.robotContext().getMouseRobot().move(Fx.get(() -> robot.point(node).query()));
    }

    private Optional<Node> enabled(String query) {
        return visible(query).filter(node -> !node.isDisabled());
    }

    private Optional<Node> visible(String query) {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
        return Stream.concat(
                        robot.from(root).lookup(query).queryAll().stream(),
                        robot
                                .from(root)
                                .lookup((Node node) -> query.equals(node.getAccessibleText()))
                                .queryAll()
                                .stream())
                .filter(WindowTest::isShowing)
                .findFirst();
    }

    private static boolean isShowing(Node node) {
        return node == null || (node.isVisible() && isShowing(node.getParent()));
    }

    @AfterEach
    final void closeWindow() {
        if (shell != null) {
            robot.release(new KeyCode[0]).release(new MouseButton[0]);
            Fx.run(() -> {
                shell.close();
                stage.close();
            });
        }
    }
}
