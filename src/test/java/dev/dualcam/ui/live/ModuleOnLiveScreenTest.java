package dev.dualcam.ui.live;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.Stv0974Family;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ModuleOnLiveScreenTest extends WindowTest {
    @Test
    void theStv0974StreamsAndItsControlsReachItsRegisters() throws IOException {
        CameraSession session =
                new CameraSession(CameraAddress.demo("stv0974"), new Stv0974Family().openDemo("stv0974", Trace.NONE));
        Stv0974Emulator chip = session.emulator(Stv0974Emulator.class).orElseThrow();
        connect(session);
        LiveScreen screen = show(LiveScreen::new);

        Fx.until(() -> stage.getScene().getRoot().lookupAll(".label").stream()
                .anyMatch(node -> node instanceof Label label
                        && label.getText() != null
                        && label.getText().startsWith("640 × 480 ·")));
        Node flip = find("Upside down", Node.class);
        Fx.run(flip::requestFocus);
        robot.type(KeyCode.SPACE);

        await().until(() -> chip.peek(0xA203) == 0x02 && chip.mode() == ChipMode.LIVE);
        Fx.run(screen::hidden);
        await().until(() -> chip.peek(0xA203) == 0 && chip.mode() == ChipMode.IDLE);
        assertThat(chip.forbiddenWrites()).isZero();
    }
}
