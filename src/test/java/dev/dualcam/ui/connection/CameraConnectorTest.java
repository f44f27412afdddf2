package dev.dualcam.ui.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.ViewModelTest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CameraConnectorTest extends ViewModelTest {
    private final Desk desk = new Desk();
    private CameraConnector connector;

    @BeforeEach
    void build() {
        connector = Fx.get(() -> desk.connector(context));
    }

    @AfterEach
    void closeCamera() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void followsTheCable() {
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        desk.plugIn(camera);
        Fx.until(() -> connector
                .memory()
                .status()
                .get()
                .filter(status -> status.entryCount() == 2)
                .isPresent());

        desk.unplug();
        awaitState(LinkState.UNPLUGGED);
        assertThat(Fx.get(() -> context.camera().get())).isNull();

        desk.plugIn(camera);
        awaitState(LinkState.READY);
        assertThat(Fx.get(connector::address)).isEqualTo(CameraAddress.usb(1, 2));
    }

    @Test
    void aCameraInUseIsNotDroppedForOneThatIsPluggedIn() {
        Fx.run(() -> connector.open(CameraAddress.DEMO));
        awaitState(LinkState.READY);

        desk.plugIn(Desk.cameraWith(0, false));
        Fx.until(() -> !context.notices().shown().isEmpty());
        assertThat(Fx.get(connector::address)).isEqualTo(CameraAddress.DEMO);

        Fx.run(() ->
                context.notices().shown().get(0).action().orElseThrow().run().run());
        awaitState(LinkState.READY);
        assertThat(Fx.get(connector::address)).isEqualTo(CameraAddress.usb(1, 1));
    }

    @Test
    void aMisspeltAddressSaysWhatWouldDo() {
        Fx.run(() -> connector.open(CameraChooser.addressOf(" dmeo ")));

        awaitState(LinkState.FAILED);
        assertThat(Fx.get(() -> connector.problem().get())).contains("\"dmeo\" is not a camera", "serial:DEVICE");
    }

    @Test
    void aPortsBareNameMeansTheSerialCameraOnIt() {
        assertThat(CameraChooser.addressOf("COM3")).hasToString("serial:COM3");
        assertThat(CameraChooser.addressOf("/dev/ttyUSB0")).hasToString("serial:/dev/ttyUSB0");
    }

    @Test
    void aBugReportHoldsTheConversationButNoPictures() throws Exception {
        desk.plugIn(Desk.cameraWith(1, false));
        awaitState(LinkState.READY);
        Path zip = home.resolve("report.zip");
        dialogs.willFill(form -> {});
        dialogs.willChoose(zip);

        Fx.run(() -> new CameraHelp(context, connector).saveReport());

        Fx.eventually(() -> assertThat(notices()).contains("Saved report.zip."));
        try (ZipFile report = new ZipFile(zip.toFile())) {
            assertThat(report.stream().map(ZipEntry::getName)).containsExactly("report.json", "trace.txt");
            assertThat(report.getInputStream(report.getEntry("trace.txt")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("opening USB device 0553:0202");
        }
    }

    private void awaitState(LinkState state) {
        Fx.eventually(() -> assertThat(connector.state().get()).isEqualTo(state));
    }
}
