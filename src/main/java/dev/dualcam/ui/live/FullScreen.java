package dev.dualcam.ui.live;

import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Theming;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Lends the viewfinder to a window that fills the screen. Escape gives it back, Space is the shutter, P plays. */
final class FullScreen {
    private final Pane home;
    private final Viewfinder viewfinder;
    private final CaptureViewModel capture;
    private @Nullable Stage stage;

    FullScreen(Pane home, Viewfinder viewfinder, CaptureViewModel capture) {
        this.home = home;
        this.viewfinder = viewfinder;
        this.capture = capture;
    }

    void enter() {
        if (stage != null) {
            return;
        }
        StackPane root = Nodes.styled(new StackPane(viewfinder), "full-screen");
        Theming.attach(root, FullScreen.class, "live.css");
        Scene scene = new Scene(root, home.getWidth(), home.getHeight());
        Theming.dress(scene);
        scene.setOnKeyPressed(event -> {
            switch (event.getCode()) {
                case ESCAPE, F11 -> leave();
                case SPACE -> capture.pressShutter();
                case P -> capture.flipbook.toggle();
                default -> {}
            }
        });
        Stage filled = new Stage();
        filled.initOwner(home.getScene().getWindow());
        filled.setTitle(LiveViewModel.TEXTS.get("title"));
        filled.setScene(scene);
        filled.setFullScreenExitHint(LiveViewModel.TEXTS.get("fullScreen.hint"));
        filled.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        filled.setFullScreen(true);
        filled.setOnHidden(event -> {
            stage = null;
            home.getChildren().add(0, viewfinder);
        });
        stage = filled;
        filled.show();
    }

    void leave() {
        if (stage != null) {
            stage.close();
        }
    }
}
