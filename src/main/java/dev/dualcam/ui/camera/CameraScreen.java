package dev.dualcam.ui.camera;

import dev.dualcam.camera.Storage;
import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.connection.NoCameraView;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Theming;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The Camera screen. It is built at the start, since it also saves by itself when the settings say so. */
public final class CameraScreen implements Screen {

    private final ScreenContext context;
    private final CameraConnector connector;
    private final CameraViewModel model;
    private final RecoveryViewModel recovery;
    private final StackPane root = new StackPane();
    private final NoCameraView noCamera;

    private @Nullable ContentsPage contentsPage;
    private @Nullable RecoveryPage recoveryPage;
    private Runnable takeFocus = () -> {};

    public CameraScreen(ScreenContext context, CameraConnector connector, CameraHelp help) {
        this.context = context;
        this.connector = connector;
        this.model = new CameraViewModel(context, connector);
        this.recovery = new RecoveryViewModel(context);
        this.noCamera = new NoCameraView(context, connector, help);
        Theming.attach(root, CameraScreen.class, "camera.css");
        context.camera().subscribe(session -> choosePage());
        recovery.findings().subscribe((before, after) -> choosePage());
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        takeFocus.run();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return recovery.unfinishedWork();
    }

    private void choosePage() {
        CameraSession session = context.camera().get();
        if (recovery.findings().get().isPresent()) {
            if (recoveryPage == null) {
                recoveryPage = new RecoveryPage(context, recovery);
            }
            show(recoveryPage.view(), recoveryPage::focus);
        } else if (session == null) {
            show(noCamera, noCamera::focusAction);
        } else if (session.offers(Storage.class)) {
            if (contentsPage == null) {
                contentsPage = new ContentsPage(context, connector, model, recovery);
            }
            show(contentsPage.view(), contentsPage::focus);
        } else if (context.place().get() == Place.CAMERA) {
            context.place().set(Place.LIVE.suits(session) ? Place.LIVE : Place.WORKSHOP);
        }
    }

    private void show(Node page, Runnable focus) {
        takeFocus = focus;
        if (!root.getChildren().contains(page)) {
            root.getChildren().setAll(page);
            focus.run();
        }
    }
}
