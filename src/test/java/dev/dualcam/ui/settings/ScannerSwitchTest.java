package dev.dualcam.ui.settings;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.service.scanner.SaneConfiguration;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.ui.live.LiveScreen;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ScannerSwitchTest extends WindowTest {
    private static String status(String url) throws IOException {
        try (InputStream in = URI.create(url + "/ScannerStatus").toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The lines lie below the fold, so they are reached by keyboard. */
    private void press(String query) {
        Node control = find(query, Node.class);
        Fx.run(control::requestFocus);
        robot.type(KeyCode.SPACE);
    }

    @Test
    void theCameraIsSharedWithTheLiveScreen() throws Exception {
        connect(LiveCameras.onUsb(new Stv0680Emulator(Stv0680Spec.cif().withPacing(true)).takePictures(1)));
        ScannerViewModel scanner = Fx.get(() -> new ScannerViewModel(context, 0, Optional.empty()));
        Fx.run(() -> scanner.on.set(true));
        show(LiveScreen::new);
        Fx.until(() -> context.streaming().get() && !scanner.url.get().isEmpty());
        String url = Fx.get(scanner.url::get);

        await().until(() -> status(url).contains("Idle"));

        assertThat(Fx.get(() -> context.streaming().get())).isTrue();
        Fx.run(() -> scanner.on.set(false));
    }

    @Test
    void theSwitchServesTheWindowsCameraAndTheButtonChangesSane() throws Exception {
        SaneConfiguration sane = new SaneConfiguration(
                context.settings().folders().profileFolder().resolveSibling("sane"));
        show(shown -> new SettingsScreen(shown, new ScannerViewModel(shown, 0, Optional.of(sane))));
        TextField address = Fx.get(() -> (TextField) stage.getScene().lookup("#scanner-address"));

        press("#scanner");
        await().until(() -> Fx.get(() -> !address.getText().isEmpty()));
        String url = Fx.get(address::getText);
        assertThat(status(url)).contains("Stopped");
        connect(LiveCameras.onUsb(new Stv0680Emulator(Stv0680Spec.cif()).takePictures(1)));
        await().until(() -> status(url).contains("Idle"));
        assertThat(context.settings().get().window().scanner()).isTrue();

        press("Add to SANE");
        await().until(() -> shows("Remove from SANE"));
        assertThat(sane.file()).content().contains("\"Dualcam\" = " + url);
        press("Remove from SANE");
        await().until(() -> !sane.isAdded());

        press("#scanner");
        await().untilAsserted(() -> assertThatThrownBy(() -> status(url)).isInstanceOf(ConnectException.class));
    }
}
