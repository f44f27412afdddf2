package dev.dualcam.ui.registers;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0502.Stv0502Map;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.CameraFamily;
import dev.dualcam.service.family.Stv0502Family;
import dev.dualcam.service.family.Stv0974Family;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RegisterPanelTest extends WindowTest {
    @Test
    void followsTheCameraAndCalibratesTheDemo() throws IOException {
        show(RegisterPanel::new);
        find("No chip with registers", Node.class);

        connectTo(new Stv0502Family(), "stv0502");
        TextField black = find("#black-level", TextField.class);
        click("Calibrate");

        Fx.eventually(() -> assertThat(black.getText()).isEqualTo("14 LSBs"));
        assertThat(notices()).singleElement().asString().startsWith("Gain is now");
    }

    @Test
    void aTypedValueIsWrittenMarkedAndCanBeRestored() throws IOException {
        Stv0502Emulator chip = connectTo(new Stv0502Family(), "stv0502")
                .emulator(Stv0502Emulator.class)
                .orElseThrow();
        show(RegisterPanel::new);

        type("#gain", "30");

        Fx.until(() -> isMarked("#high-gain"));
        assertThat(chip.values().get(Stv0502Map.AMPLIFIER)).isEqualTo(173);
        assertThat(Fx.get(() -> isMarked("#black-level"))).isFalse();
        click("Restore the default of Total video gain");
        Fx.until(() -> !isMarked("#gain"));
        assertThat(chip.values().get(Stv0502Map.HIGH_GAIN)).isZero();
    }

    @Test
    void aWriteThatTheModeForbidsShowsTheReasonAndTheChipsValue() throws IOException {
        Stv0974Emulator chip = connectTo(new Stv0974Family(), "stv0974")
                .emulator(Stv0974Emulator.class)
                .orElseThrow();
        show(RegisterPanel::new);
        Node mode = find("#mode", Node.class);
        Fx.run(mode::requestFocus);
        robot.type(KeyCode.DOWN);
        find("Needs mode: sleep", Node.class);

        TextField clock = type("#clock", "13");

        find(
                "External clock frequency (0xA004) can be written only in sleep mode, and the chip is in idle mode. Set mode to"
                        + " sleep first.",
                Node.class);
        Fx.eventually(() -> assertThat(clock.getText()).isEqualTo("26 MHz"));
        assertThat(chip.mode()).isEqualTo(ChipMode.IDLE);
        assertThat(chip.forbiddenWrites()).isZero();
    }

    @Test
    void savesExportsLoadsAndListsOnlyWhatChanged() throws IOException {
        connectTo(new Stv0502Family(), "stv0502");
        show(RegisterPanel::new);
        Path settings = home.resolve("mine.json");
        Path table = home.resolve("mine.h");
        type("#black-level", "20");
        dialogs.willChoose(settings);
        click("Save…");
        await().until(() -> Files.exists(settings));
        dialogs.willChoose(table);
        click("Export table…");
        await().until(() -> Files.exists(table));
        TextField black = type("#black-level", "16");
        Fx.until(() -> !isMarked("#black-level"));
        click("Changed only");
        find("No setting matches.", Node.class);

        dialogs.willChoose(settings);
        click("Load…");

        Fx.eventually(() -> assertThat(black.getText()).isEqualTo("20 LSBs"));
        assertThat(shows("#black-level")).isTrue();
        assertThat(shows("#gain")).isFalse();
        assertThat(table).content().contains("{ 0x0001, 0xFF, 0x14 }");
    }

    private CameraSession connectTo(CameraFamily family, String model) throws IOException {
        CameraSession session = new CameraSession(CameraAddress.demo(model), family.openDemo(model, Trace.NONE));
        connect(session);
        return session;
    }

    private TextField type(String query, String text) {
        TextField field = find(query, TextField.class);
        Fx.run(() -> {
            field.requestFocus();
            field.setText(text);
        });
        robot.type(KeyCode.ENTER);
        return field;
    }

    private boolean isMarked(String query) {
        Node editor = stage.getScene().lookup(query);
        return editor.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("changed"));
    }
}
