package dev.dualcam.ui.shell;

import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.kit.AppIcon;
import dev.dualcam.ui.kit.LiveSettings;
import dev.dualcam.ui.kit.Texts;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/** The window itself: its title, its icon, the size that it remembers, and the question before it closes. */
public final class MainStage {
    private final Stage stage;
    private double width;
    private double height;

    private MainStage(Stage stage, Dimension2D content) {
        this.stage = stage;
        width = content.getWidth();
        height = content.getHeight();
    }

    /** Shows the window, and calls {@code onReady} once its first frame is laid out. */
    public static void open(Stage stage, Shell shell, LiveSettings settings, Runnable onReady) {
        WindowSettings remembered = settings.get().window();
        WindowSize size = WindowSize.fitting(remembered, Screen.getPrimary().getVisualBounds());
        MainStage window = new MainStage(stage, size.content());
        Scene scene = shell.scene(window.width, window.height);
        scene.getAccelerators()
                .put(
                        new KeyCodeCombination(KeyCode.Q, KeyCombination.SHORTCUT_DOWN),
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(onReady);
            }
        });
        stage.setScene(scene);
        stage.setTitle(Texts.of(MainStage.class).get("title"));
        stage.getIcons().add(AppIcon.image());
        stage.setX(size.corner().getX());
        stage.setY(size.corner().getY());
        stage.setMinWidth(size.least().getWidth());
        stage.setMinHeight(size.least().getHeight());
        stage.setOnCloseRequest(event -> {
            event.consume();
            // Measured first, because a question would take the window out of the maximised state.
            UnaryOperator<Settings> keepSize = window.measure();
            shell.requestClose(() -> {
                settings.update(keepSize);
                Platform.exit();
            });
        });
        stage.show();
        window.holdSize();
        // GTK forgets a request to maximise a window that is not yet showing.
        Platform.runLater(() -> stage.setMaximized(remembered.maximized()));
    }

    /** Under some window managers, such as Openbox, JavaFX loses the first size as the frame goes on. */
    private void holdSize() {

        Subscription watching = stage.widthProperty().subscribe((before, now) -> {
            if (now.doubleValue() < width && !stage.isMaximized()) {
                Platform.runLater(() -> {
                    stage.setWidth(width + stage.getWidth() - stage.getScene().getWidth());
                    stage.setHeight(
                            height + stage.getHeight() - stage.getScene().getHeight());
                });
            }
        });
        PauseTransition settling = new PauseTransition(javafx.util.Duration.seconds(1));
        settling.setOnFinished(event -> watching.unsubscribe());
        settling.play();
    }

    private UnaryOperator<Settings> measure() {
        boolean maximized = stage.isMaximized();
        if (!maximized && !stage.isFullScreen()) {
            width = stage.getScene().getWidth();
            height = stage.getScene().getHeight();
        }
        int wide = (int) width;
        int high = (int) height;
        return all -> all.with(all.window().withSize(wide, high, maximized));
    }
}
