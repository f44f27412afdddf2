package dev.dualcam.ui.frontpanel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.StorageStatus;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.EntryKind;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.ui.Screens;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The whole window, polling and listing as it does, in real time beside an owner who is using the camera. */
class PanelInTheWindowTest extends WindowTest {
    private static final int CANCEL = 0x04;

    private final Desk desk = new Desk();
    private CameraConnector connector;

    @AfterEach
    void closeCamera() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void aMemoAndTheSelfTimerFinishAndAppear() {
        showShell(() -> {
            connector = desk.connector(context);
            return new Screens(context, connector).shell();
        });
        click("Try the demo camera");
        find("Save 12 pictures, 1 clip and 2 memos", Button.class);
        CameraSession session = Fx.get(() -> context.camera().get());
        Stv0680Emulator camera = session.emulator(Stv0680Emulator.class).orElseThrow();
        int entries = camera.body().headers().size();
        Fx.run(() -> context.place().set(Place.WORKSHOP));
        click("Mode");
        find("The display shows " + camera.body().picturesLeft(), Node.class);

        offer("Ar");
        robot.moveTo(find("Shutter", Button.class)).press(MouseButton.PRIMARY);
        find("Busy", Label.class);
        // A job that arrives meanwhile must wait, and say so.
        Job<StorageStatus> counting =
                session.submit((opened, progress) -> opened.storage().status());
        Fx.until(() -> counting.state().step().contains("busy"));
        robot.release(MouseButton.PRIMARY);
        assertThat(counting.result().join().entryCount()).isEqualTo(entries + 1);

        offer("Ar", "AP", "dA", "Ct", "St");
        click("Shutter");
        find("The picture will be taken at the end of ten seconds.", Label.class);
        Fx.run(() -> context.place().set(Place.CAMERA));
        find("Busy", Label.class);

        find("Save 13 pictures, 1 clip and 3 memos", Button.class);
        assertThat(camera.body().headers()).extracting(EntryHeader::kind).endsWith(EntryKind.MEMO, EntryKind.PICTURE);
        assertThat(camera.timesReceived(CANCEL)).isZero();
    }

    private void offer(String... codes) {
        for (String code : codes) {
            click("Mode");
            find("The display shows " + code, Node.class);
        }
    }
}
