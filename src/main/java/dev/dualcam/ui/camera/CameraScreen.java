package dev.dualcam.ui.camera;

import dev.dualcam.camera.Storage;
import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.connection.NoCameraView;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The Camera screen. It is built at the start, since it also saves by itself when the settings say so. */
public final class CameraScreen implements Screen {

    private final ScreenContext context;
    private final CameraConnector connector;
    private final CameraViewModel model;
    private final StackPane root = new StackPane();
    private final NoCameraView noCamera;

    private @Nullable ContentsPage contents;

    public CameraScreen(ScreenContext context, CameraConnector connector, CameraHelp help) {
        this.context = context;
        this.connector = connector;
        this.model = new CameraViewModel(context, connector);
        this.noCamera = new NoCameraView(context, connector, help);
        context.camera().subscribe(this::follow);
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        if (contents != null && context.camera().get() != null) {
            contents.focusGrid();
        } else {
            noCamera.focusAction();
        }
    }

    private void follow(@Nullable CameraSession session) {
        if (session == null) {
            root.getChildren().setAll(noCamera);
        } else if (session.offers(Storage.class)) {
            if (contents == null) {
                contents = new ContentsPage(context, connector, model);
            }
            root.getChildren().setAll(contents.view());
            contents.focusGrid();
        } else if (context.place().get() == Place.CAMERA) {
            context.place().set(Place.LIVE.suits(session) ? Place.LIVE : Place.WORKSHOP);
        }
    }
}
