package dev.dualcam.service.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.FakeBus;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @TempDir
    Path processes;

    private final FakeBus bus = new FakeBus();

    private Finding examine() throws IOException {
        List<Finding> findings = new Doctor(bus.finder(), processes).examine(CameraAddress.ANY_USB, Trace.NONE);
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    @Test
    void noCamera() throws IOException {
        assertThat(examine().kind()).isEqualTo(Finding.Kind.NO_CAMERA);
    }

    @Test
    void aCameraThatWorks() throws IOException {
        bus.plug(FakeBus.PEN_CAMERA, Wire.holding(List.of())::usbLink);
        assertThat(examine().kind()).isEqualTo(Finding.Kind.READY);
    }

    @ParameterizedTest
    @CsvSource({"0553:1002,STV0674", "08ca:0111,PenCam VGA+"})
    void aLookAlikeIsNamedAndNotOpened(String id, String name) throws IOException {
        bus.plugRefusing(UsbId.parse(id), LinkException.Reason.BUSY);
        assertThat(examine()).extracting(Finding::kind).isEqualTo(Finding.Kind.LOOK_ALIKE);
        assertThat(examine().summary()).contains(name);
    }

    @Test
    void noPermissionGivesTheUdevRuleForThatId() throws IOException {
        bus.plugRefusing(UsbId.parse("041e:4007"), LinkException.Reason.NO_PERMISSION);
        assertThat(examine().text())
                .contains(
                        "/dev/bus/usb/001/002",
                        "ATTR{idVendor}==\"041e\", ATTR{idProduct}==\"4007\", TAG+=\"uaccess\"");
    }

    @Test
    void noPermissionOnAPortGivesTheGroup() {
        Finding finding = new Doctor(bus.finder())
                .explain(
                        CameraAddress.serial("/dev/ttyUSB0"),
                        new LinkException(LinkException.Reason.NO_PERMISSION, ""));
        assertThat(finding.text()).contains("/dev/ttyUSB0", "usermod -aG dialout");
    }

    @ParameterizedTest
    @CsvSource({"gvfsd-gphoto2,gio mount -s gphoto2", "xsane,Another program (xsane)"})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "reads the links in /proc")
    void theProgramThatHoldsACameraIsNamed(String program, String advice) throws IOException {
        bus.plugRefusing(FakeBus.PEN_CAMERA, LinkException.Reason.BUSY);
        Files.createSymbolicLink(
                Files.createDirectories(processes.resolve("0/fd")).resolve("9"), Path.of("/dev/bus/usb/001/002"));
        Files.writeString(processes.resolve("0/comm"), program + "\n");
        assertThat(examine().kind()).isEqualTo(Finding.Kind.IN_USE);
        assertThat(examine().text()).contains(advice);
    }

    @Test
    void aMissingWindowsDriverGivesTheStepsForWinUsb() throws IOException {
        bus.plugRefusing(FakeBus.PEN_CAMERA, LinkException.Reason.NO_DRIVER);
        assertThat(examine().text()).contains("WinUSB", "0553:0202");
    }
}
