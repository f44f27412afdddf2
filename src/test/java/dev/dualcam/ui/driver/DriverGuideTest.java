package dev.dualcam.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.EmulatedUsbLink;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.testing.Wire;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.connection.Cameras;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.connection.NoCameraView;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DriverGuideTest extends WindowTest {
    private final DriverlessBus bus = new DriverlessBus();
    private CameraConnector connector;

    @BeforeEach
    void showWithNoCamera() {
        this.<Screen>show(context -> {
            connector = new CameraConnector(context, new Cameras(() -> new CameraFinder(bus, List::of)));
            NoCameraView view = new NoCameraView(context, connector, new CameraHelp(context, connector));
            connector.followUsb();
            return () -> view;
        });
    }

    @AfterEach
    void disconnect() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void aPenCameraIsGuidedToWinUsbAndConnectsOnceItHasIt() throws IOException {
        bus.plugIn(Wire.holding(List.of()).usbLink());
        find("0553 0202", Node.class);
        assertThat(shows("WinUSB")).isTrue();

        bus.hasDriver = true;
        click("Try again");
        Fx.until(() -> connector.state().get() == LinkState.READY);
    }

    @Test
    void aCpiaIsGuidedToLibusbK() throws IOException {
        bus.plugIn(new EmulatedUsbLink(CpiaEmulator.demo(CpiaModel.QX3).usbDevice(), Waiting.REAL_TIME));
        find("0813 0001", Node.class);
        assertThat(shows("libusbK")).isTrue();
        assertThat(shows("WinUSB")).isFalse();
    }

    @Test
    void aBusThatCannotBeListedIsSaidSoUntilItCanBe() {
        bus.listFailure = new LinkException(LinkException.Reason.NO_LIST, "An odd device.");
        find("An odd device.", Node.class);

        bus.listFailure = null;
        Fx.eventually(
                () -> assertThat(robot.lookup("An odd device.").queryAll()).isEmpty());
    }
}
