package dev.dualcam.ui.testing;

import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.Screens;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.FxScheduler;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;

/** The real window with no display, for benchmarks and screenshots. Its methods wait for the JavaFX thread. */
public final class WholeWindow implements AutoCloseable {
    public final Desk desk = new Desk();
    public final ScriptedDialogs dialogs = new ScriptedDialogs();
    public final ScreenContext context;
    public final CameraConnector connector;
    public final Scene scene;
    private final Shell shell;

    public WholeWindow(Path home) {
        Fx.start();
        context = Fx.get(() -> new ScreenContext(
                new SettingsFile(AppFolders.under(home)), Settings.DEFAULT, dialogs, new Tasks(new FxScheduler())));
        connector = Fx.get(() -> desk.connector(context));
        Screens screens = new Screens(context, connector);
        shell = Fx.get(screens::shell);
        scene = Fx.get(() -> {
            Stage stage = new Stage();
            stage.setScene(shell.scene(WindowSettings.DEFAULT.width(), WindowSettings.DEFAULT.height()));
            stage.setX(0);
            stage.setY(0);
            stage.show();
            screens.startChores();
            return stage.getScene();
        });
    }

    public void go(Place place) {
        Fx.run(() -> context.place().set(place));
    }

    /** Waits for the button whose text starts like this to be enabled, and presses it. */
    public void press(String text) {
        Fx.until(() -> {
            Optional<ButtonBase> button = scene.getRoot().lookupAll("*").stream()
                    .filter(ButtonBase.class::isInstance)
                    .map(ButtonBase.class::cast)
                    .filter(each -> each.isVisible()
                            && !each.isDisabled()
                            && Objects.toString(each.getText(), "").startsWith(text))
                    .findFirst();
            button.ifPresent(ButtonBase::fire);
            return button.isPresent();
        });
    }

    public TileGrid<?> grid() {
        Fx.until(() -> scene.lookup(".grid-tile") != null);
        return Fx.get(() -> (TileGrid<?>) scene.lookup(".tile-grid"));
    }

    /** Waits until every tile on show has its picture or waveform. */
    public void awaitTiles() {
        TileGrid<?> grid = grid();
        Fx.until(() -> grid.lookupAll(".grid-tile").stream().allMatch(WholeWindow::isFilled));
    }

    private static boolean isFilled(Node tile) {
        return ((ImageView) tile.lookup("ImageView")).getImage() != null
                || tile.lookup("WaveformView").isVisible();
    }

    @Override
    public void close() {
        Fx.run(() -> {
            shell.close();
            connector.disconnect();
        });
        connector.awaitClosed();
        context.close();
        Platform.exit();
    }
}
