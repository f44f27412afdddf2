package dev.dualcam.service.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.ScriptedDevice;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code doctor --fix}, down to the elevated program, against a fake of Windows. */
class DriverSetupTest {
    private static final List<String> ONE_SETUP =
            List.of("prompt", "guids", "class", "list", "install USB\\MS_COMP_WinUSB");

    private final FakeWindows windows = new FakeWindows();
    private final Doctor doctor = new Doctor(new CameraFinder(windows, () -> List.of(new UsbId(0x1234, 0x5678))));

    @Test
    void onePromptBindsWinUsbAndTheCameraOpens() throws IOException {
        FakeWindows.Port camera = penCamera();
        assertThat(doctor.examine(CameraAddress.ANY_USB, Trace.NONE).get(0).text())
                .contains("dualcam doctor --fix");
        assertThat(windows.events).isEmpty();

        assertThat(fix().kind()).isEqualTo(Finding.Kind.READY);
        assertThat(camera.guids)
                .singleElement()
                .asString()
                .matches("\\{\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}}");
        assertThat(fix().kind()).isEqualTo(Finding.Kind.READY);
        assertThat(windows.events).isEqualTo(ONE_SETUP);
    }

    @Test
    void anotherPortAsksAgainAndTheFirstIsLeftAlone() throws IOException {
        FakeWindows.Port first = penCamera();
        fix();
        first.guids = List.of("{as the user set it}");
        windows.events.clear();
        penCamera();

        assertThat(doctor.fix(CameraAddress.ANY_USB, Trace.NONE, Progress.NONE))
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.READY, Finding.Kind.READY);
        assertThat(windows.events).isEqualTo(ONE_SETUP);
        assertThat(first.guids).containsExactly("{as the user set it}");
    }

    @Test
    void aDeclinedPromptGivesTheReasonAndTheStepsByHand() throws IOException {
        penCamera();
        windows.allowsElevation = false;
        Finding finding = fix();
        assertThat(finding.kind()).isEqualTo(Finding.Kind.NO_DRIVER);
        assertThat(finding.text()).contains("prompt was declined", "Zadig", "0553:0202");
        assertThat(windows.events).containsExactly("prompt");
    }

    @Test
    void anotherDriverIsReplacedOnlyWithConsent() throws IOException {
        FakeWindows.Port camera = penCamera();
        camera.driver = Optional.of("STV680");
        assertThat(fix().text()).contains("keeps the driver", "Zadig");
        assertThat(windows.events).hasSize(2).last().asString().contains("\"STV680\"");

        windows.consents = true;
        assertThat(fix().kind()).isEqualTo(Finding.Kind.READY);
    }

    @Test
    void winUsbThatWasChosenByHandGetsItsGuidWithNoQuestion() throws IOException {
        penCamera().driver = Optional.of("WinUSB");
        assertThat(fix().kind()).isEqualTo(Finding.Kind.READY);
        assertThat(windows.events).isEqualTo(ONE_SETUP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guids", "class", "list", "install"})
    void aStepThatFailsLeavesTheDeviceAsItWas(String step) throws IOException {
        FakeWindows.Port camera = penCamera();
        camera.setupClass = Optional.of("{old class}");
        camera.guids = List.of("{one}", "{two}");
        windows.failing = step;

        assertThat(fix().text()).contains("error 0x00000005", "Zadig");
        assertThat(camera.setupClass).hasValue("{old class}");
        assertThat(camera.guids).containsExactly("{one}", "{two}");
        assertThat(camera.driver).isEmpty();
    }

    @Test
    void noOtherDriverInTheFileIsTakenInstead() throws IOException {
        FakeWindows.Port camera = penCamera();
        windows.inWinUsbInf = List.of("USB\\MS_COMP_ADB");
        assertThat(fix().text()).contains("lacks the general WinUSB driver", "Zadig");
        assertThat(camera.driver).isEmpty();
    }

    @Test
    void aRestartThatWindowsAsksForIsOnlyTheCameras() throws IOException {
        penCamera();
        windows.needsRestart = true;
        assertThat(fix().summary()).contains("plug it into the same port again");
    }

    @Test
    void aCameraThatNeverOpensIsNotCalledReady() throws IOException {
        penCamera();
        AttachedDevice camera = windows.devices().get(0);
        windows.listFailure = new LinkException(LinkException.Reason.NO_LIST, "No list.");
        assertThatThrownBy(() -> new DriverSetup(windows, new VirtualTime()).run(camera, Progress.NONE))
                .hasMessageContaining("does not open yet");
    }

    @Test
    void aCpiaAndAnIdOfTheUsersOwnAreSetUpByHand() throws IOException {
        windows.plugIn(
                () -> EmulatedLibUsb.link(CpiaEmulator.demo(CpiaModel.QX3).usbDevice(), Waiting.NONE));
        windows.plugIn(() -> EmulatedLibUsb.link(new ScriptedDevice(), Waiting.NONE));
        assertThat(doctor.fix(CameraAddress.ANY_USB, Trace.NONE, Progress.NONE))
                .hasSize(2)
                .allMatch(finding -> finding.text().contains("Zadig"));

        windows.elevated = true;
        for (FakeWindows.Port port : windows.ports) {
            assertThat(WinUsbInstaller.run(windows, List.of(port.instanceId))).isEqualTo(50);
        }
        assertThat(windows.events).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "USB\\VID_046D&PID_C31C\\5&2F1A&0&1",
                "USB\\VID_0553&PID_1002\\5&2F1A&0&1",
                "USB\\VID_0553&PID_0202&MI_00\\5&2F1A&0&1",
                "HID\\VID_0553&PID_0202\\5&2F1A&0&1",
                "USB\\VID_0553&PID_0202\\..\\VID_046D&PID_C31C\\1",
                "USB\\VID_0553&PID_0202\\*",
                "USB\\VID_0553&PID_0202\\5&2F1A&0&1 other.inf"
            })
    void theElevatedProgramTakesNothingButOneSupportedCamera(String arguments) throws IOException {
        penCamera();
        windows.elevated = true;
        assertThat(WinUsbInstaller.run(windows, List.of(arguments.split(" ")))).isEqualTo(50);
        assertThat(windows.events).isEmpty();
    }

    @Test
    void norOneThatIsNotPluggedIn() throws IOException {
        penCamera();
        windows.elevated = true;
        assertThat(WinUsbInstaller.run(windows, List.of("USB\\VID_0553&PID_0202\\5&2F1A&0&9")))
                .isEqualTo(1167);
        assertThat(windows.events).isEmpty();
    }

    private FakeWindows.Port penCamera() throws IOException {
        return windows.plugIn(Wire.holding(List.of())::usbLink);
    }

    private Finding fix() throws IOException {
        List<Finding> findings = doctor.fix(CameraAddress.ANY_USB, Trace.NONE, Progress.NONE);
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }
}
