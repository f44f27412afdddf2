package dev.dualcam.ui.connection;

import atlantafx.base.theme.Styles;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.doctor.DriverSetup;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.driver.DriverGuide;
import dev.dualcam.ui.driver.SetupViewModel;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the Camera screen shows when it has no camera: why, and the ways to get one. */
public final class NoCameraView extends StackPane {
    private static final Texts TEXTS = Texts.of(NoCameraView.class);

    private final CameraContext context;
    private final CameraConnector connector;
    private final CameraHelp help;
    private final SetupViewModel setup;

    public NoCameraView(CameraContext context, CameraConnector connector, CameraHelp help) {
        this.context = context;
        this.connector = connector;
        this.help = help;
        connector.cameras().onBusProblem(() -> context.tasks().onWindow(this::refresh));
        setup = new SetupViewModel(context.tasks(), context.jobs(), this::openIfStillWaiting);
        setup.failure().subscribe((before, now) -> refresh());
        connector.arrived().listen(setup::forgetFailure);
        connector.state().subscribe(state -> refresh());
    }

    /** A camera that restarted with its new driver may have been opened already, as any that is plugged in. */
    private void openIfStillWaiting(CameraAddress ready) {
        if (context.camera().get() == null) {
            connector.open(ready);
        }
    }

    private void refresh() {
        getChildren().setAll(explain(connector.state().get()));
        focusAction();
    }

    /** Lets Enter do the likeliest thing. */
    public void focusAction() {
        Platform.runLater(() -> Optional.ofNullable(lookup("." + Styles.ACCENT)).ifPresent(Node::requestFocus));
    }

    private Node explain(LinkState state) {
        return switch (state) {
            case NONE -> withOtherWays(Feather.CAMERA, "none", busProblemOr("none.message"), demo());
            case OPENING, READY, SILENT ->
                new EmptyState(Feather.LOADER, TEXTS.get("opening.heading"), TEXTS.get("opening.message"));
            case UNPLUGGED ->
                withOtherWays(
                        Feather.CAMERA_OFF, "unplugged", busProblemOr("unplugged.message"), again("unplugged.again"));
            case FAILED -> connector.cameras().driverless().map(this::guide).orElseGet(this::failure);
        };
    }

    /** Plugging in is no remedy while nothing that is plugged in can be seen. */
    private String busProblemOr(String key) {
        return connector.cameras().busProblem().orElse(TEXTS.get(key));
    }

    private Node failure() {
        return withOtherWays(
                Feather.ALERT_TRIANGLE, "failed", connector.problem().get(), again("failed.again"));
    }

    private Node guide(FoundCamera camera) {
        DriverSetup system = new DriverSetup(connector.cameras().finder().bus());
        return new DriverGuide(context.notices(), camera, system, setup, again("failed.again"), choose());
    }

    private Button choose() {
        return Buttons.plain(TEXTS.get("choose"), Feather.LINK, () -> CameraChooser.ask(context, connector));
    }

    private Node withOtherWays(Feather icon, String key, String message, Button main) {
        EmptyState view = new EmptyState(icon, TEXTS.get(key + ".heading"), message, main, choose());
        Hyperlink why = new Hyperlink(TEXTS.get(key + ".help"));
        why.setOnAction(event -> help.diagnose());
        VBox.setMargin(why, new Insets(12, 0, 0, 0));
        view.getChildren().add(why);
        return view;
    }

    private Button demo() {
        return Buttons.primary(TEXTS.get("demo"), Feather.PLAY, () -> connector.open(CameraAddress.DEMO));
    }

    /** A USB camera comes back under a new address. */
    private Button again(String key) {
        CameraAddress last = connector.address();
        boolean gone = connector.onUsb()
                && connector.attached().stream()
                        .noneMatch(camera -> camera.address().equals(last));
        return Buttons.primary(
                TEXTS.get(key), Feather.REFRESH_CW, () -> connector.open(gone ? CameraAddress.ANY_USB : last));
    }
}
