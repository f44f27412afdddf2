package dev.dualcam.link.windows;

import static com.sun.jna.platform.win32.WinReg.HKEY_LOCAL_MACHINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.SetupApi;
import dev.dualcam.common.Progress;
import dev.dualcam.service.doctor.WinUsbInstaller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The real calls, as far as Wine has them, on a camera that exists only in its registry. */
@EnabledIfSystemProperty(named = "dualcam.wine", matches = "true", disabledReason = "it makes up a device for Wine")
class WineSetupApiTest {
    private static final String CAMERA = "USB\\VID_0553&PID_0202\\5&2F1A&0&3";
    private static final String KEY = "SYSTEM\\CurrentControlSet\\Enum\\" + CAMERA;
    private static final String PARAMETERS = KEY + "\\Device Parameters";
    private static final String UNKNOWN_CLASS = "{4D36E97E-E325-11CE-BFC1-08002BE10318}";
    private static final String USB_DEVICE_CLASS = "{88BAE032-5A81-49F0-BC3D-A4FF138216D6}";
    private static final String GUID = "{01234567-89AB-CDEF-0123-456789ABCDEF}";

    private final DeviceManager windows = DeviceManager.system();

    @BeforeEach
    void plugIn() {
        Advapi32Util.registryCreateKey(HKEY_LOCAL_MACHINE, PARAMETERS);
        Advapi32Util.registrySetStringValue(HKEY_LOCAL_MACHINE, KEY, "ClassGUID", UNKNOWN_CLASS);
    }

    @AfterEach
    void unplug() {
        Advapi32Util.registryDeleteKey(HKEY_LOCAL_MACHINE, PARAMETERS);
        Advapi32Util.registryDeleteKey(HKEY_LOCAL_MACHINE, KEY);
    }

    @Test
    void aDeviceIsListedWithItsDriver() throws IOException {
        assertThat(new SetupApi.SP_DEVINFO_DATA().size()).isEqualTo(WindowsHeadersTest.DEVINFO_DATA_BYTES);
        assertThat(windows.usbDevices()).contains(new DeviceManager.Device(CAMERA, Optional.empty()));
        Advapi32Util.registrySetStringValue(HKEY_LOCAL_MACHINE, KEY, "Service", "STV680");
        assertThat(windows.usbDevices()).contains(new DeviceManager.Device(CAMERA, Optional.of("STV680")));
        assertThatThrownBy(() -> windows.open(CAMERA + "4")).hasMessageContaining("0x0000048F");
    }

    @Test
    void theGuidAndTheClassLandWhereLibusbAndWindowsReadThem() throws IOException {
        try (DeviceManager.Installation device = windows.open(CAMERA)) {
            device.setInterfaceGuids(List.of(GUID));
            device.setSetupClass(Optional.of(USB_DEVICE_CLASS));
            assertThat(device.interfaceGuids()).containsExactly(GUID);
            assertThat(device.setupClass()).hasValue(USB_DEVICE_CLASS);
        }
        assertThat(Advapi32Util.registryGetStringArray(HKEY_LOCAL_MACHINE, PARAMETERS, "DeviceInterfaceGUIDs"))
                .containsExactly(GUID);
        assertThat(Advapi32Util.registryGetStringValue(HKEY_LOCAL_MACHINE, KEY, "ClassGUID"))
                .isEqualTo(USB_DEVICE_CLASS);
    }

    /** Wine lists only compatible drivers, so here the device claims to be compatible. It cannot install one. */
    @Test
    void theDriversOfOneFileAreListedByTheirIds() throws IOException {
        Advapi32Util.registrySetStringArray(
                HKEY_LOCAL_MACHINE, KEY, "HardwareID", new String[] {"USB\\MS_COMP_WINUSB"});
        for (String name : List.of("wanted", "other")) {
            Files.writeString(Path.of(System.getenv("SystemRoot"), "inf", name + ".inf"), """
                    [Version]
                    Signature="$Windows NT$"
                    [Manufacturer]
                    Test=Models,NTamd64
                    [Models.NTamd64]
                    Device=Install,USB\\MS_COMP_WINUSB
                    [Install]
                    """);
        }
        try (SetupInstallation device = SetupInstallation.open(CAMERA, SetupCalls.SPDIT_COMPATDRIVER)) {
            assertThat(device.listDrivers("wanted.inf")).containsExactly("USB\\MS_COMP_WINUSB");
        }
    }

    /** It gets as far as the list of the class's drivers, which Wine answers with "not implemented". */
    @Test
    void theElevatedProgramGetsItsArgumentUndoesItsChangesAndReturnsItsCode() throws IOException {
        assertThat(runElevated("USB\\VID_046D&PID_C31C\\1")).isEqualTo(WindowsException.ERROR_NOT_SUPPORTED);
        assertThat(runElevated(CAMERA)).isEqualTo(120);

        assertThat(Advapi32Util.registryGetValues(HKEY_LOCAL_MACHINE, PARAMETERS))
                .isEmpty();
        assertThat(Advapi32Util.registryGetStringValue(HKEY_LOCAL_MACHINE, KEY, "ClassGUID"))
                .isEqualTo(UNKNOWN_CLASS);
    }

    private int runElevated(String instanceId) throws IOException {
        String java =
                Path.of(System.getProperty("java.home"), "bin", "javaw.exe").toString();
        String jar = Path.of("target", "dualcam.jar").toAbsolutePath().toString();
        return windows.runElevated(
                List.of(java, "-cp", jar, WinUsbInstaller.class.getName(), instanceId), Progress.NONE);
    }
}
