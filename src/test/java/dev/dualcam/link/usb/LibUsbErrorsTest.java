package dev.dualcam.link.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.Host;
import dev.dualcam.link.LinkException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibUsbErrorsTest {
    private static final AttachedDevice CAMERA = new AttachedDevice(3, 17, new UsbId(0x0553, 0x0202));

    @ParameterizedTest
    @CsvSource({
        "LINUX,-3,NO_PERMISSION,/dev/bus/usb/003/017", "LINUX,-6,BUSY,another program", "LINUX,-4,UNPLUGGED,Plug it in",
        "MACOS,-3,BUSY,another program", "WINDOWS,-12,NO_DRIVER,WinUSB", "WINDOWS,-5,NO_DRIVER,WinUSB"
    })
    void eachWayOfFailingToOpenHasItsOwnLine(Host host, int result, LinkException.Reason reason, String words) {
        assertThatThrownBy(() -> LibUsbErrors.checkOpening(result, CAMERA, host))
                .isInstanceOfSatisfying(
                        LinkException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason))
                .message()
                .contains(words)
                .doesNotContain("\n");
    }
}
