package dev.dualcam.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.doctor.FakeWindows;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.testing.Wire;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.connection.Cameras;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.connection.NoCameraView;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DriverGuideTest extends WindowTest {
    private final FakeWindows bus = new FakeWindows();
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
    void enterAloneSetsUpAPenCameraWhichThenOpens() throws IOException {
        bus.plugIn(Wire.holding(List.of())::usbLink);
        Node button = find("Set up this camera", Node.class);
        assertThat(shows("0553 0202")).isFalse();

        Fx.until(button::isFocused);
        robot.type(KeyCode.ENTER);
        Fx.until(() -> connector.state().get() == LinkState.READY);
        assertThat(bus.events).containsOnlyOnce("prompt");
    }

    @Test
    void aDeclinedPromptLeadsToTheStepsByHandAndCanBeTriedAgain() throws IOException {
        bus.allowsElevation = false;
        bus.plugIn(Wire.holding(List.of())::usbLink);
        click("Set up this camera");
        find("0553 0202", Node.class);
        assertThat(Fx.get(find(".banner", Banner.class).text()::get)).contains("prompt was declined");

        bus.allowsElevation = true;
        click("Set up this camera");
        Fx.until(() -> connector.state().get() == LinkState.READY);
    }

    @Test
    void aPenCameraIsGuidedToWinUsbAndConnectsOnceItHasIt() throws IOException {
        FakeWindows.Port camera = bus.plugIn(Wire.holding(List.of())::usbLink);
        click("Set it up by hand instead");
        find("0553 0202", Node.class);
        assertThat(shows("WinUSB")).isTrue();

        camera.driver = Optional.of("WinUSB");
        camera.guids = List.of("{from Zadig}");
        click("Try again");
        Fx.until(() -> connector.state().get() == LinkState.READY);
        assertThat(bus.events).isEmpty();
    }

    @Test
    void aCpiaIsGuidedToLibusbK() throws IOException {
        bus.plugIn(() -> EmulatedLibUsb.link(CpiaEmulator.demo(CpiaModel.QX3).usbDevice(), Waiting.REAL_TIME));
        find("0813 0001", Node.class);
        assertThat(shows("libusbK")).isTrue();
        assertThat(shows("WinUSB")).isFalse();
        assertThat(shows("Set up this camera")).isFalse();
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
