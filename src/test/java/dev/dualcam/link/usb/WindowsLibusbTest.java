package dev.dualcam.link.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.Host;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.LinkException;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.usb4java.LibUsb;

/** What Dualcam does about the limits of libusb 1.0.22 on Windows, which docs/windows.md lists. */
class WindowsLibusbTest {
    private static final UsbId OWN_ID = new UsbId(0x1234, 0x5678);

    @Test
    void theDriverFollowsTheEndpointsWhateverTheId() throws IOException {
        AttachedDevice webcam = cpia(CpiaModel.WEBCAM);
        assertThat(WindowsDriver.neededBy(webcam)).isEqualTo(WindowsDriver.LIBUSBK);
        assertThat(WindowsDriver.neededBy(attach(Wire.holding(List.of()).usbLink())))
                .isEqualTo(WindowsDriver.WINUSB);
        assertThatThrownBy(() -> LibUsbErrors.checkOpening(LibUsb.ERROR_NOT_SUPPORTED, webcam, Host.WINDOWS))
                .hasMessageContaining("libusbK");
    }

    @Test
    void withNoDescriptorsTheDriverFollowsTheId() {
        assertThat(CpiaModel.ALL)
                .allMatch(
                        model -> WindowsDriver.neededBy(new AttachedDevice(1, 2, model.id())) == WindowsDriver.LIBUSBK);
        assertThat(WindowsDriver.neededBy(new AttachedDevice(1, 2, OWN_ID))).isEqualTo(WindowsDriver.WINUSB);
    }

    @Test
    void anOnlyInterfaceWithNumberOneIsClaimedAsZeroOnWindowsAlone() throws IOException {
        AttachedDevice microscope = cpia(CpiaModel.QX3);
        assertThat(microscope.libusbInterface(1, Host.WINDOWS)).isZero();
        assertThat(microscope.libusbInterface(1, Host.LINUX)).isOne();
        assertThat(microscope.libusbInterface(1, Host.MACOS)).isOne();
    }

    @Test
    void aListThatFailsForAMomentIsAskedForAgain() throws LinkException {
        Queue<Integer> answers = new ArrayDeque<>(List.of(LibUsb.ERROR_NO_DEVICE, LibUsb.ERROR_OTHER, 5));
        DeviceListing.persist(answers::remove);
        assertThat(answers).isEmpty();
    }

    @Test
    void aListThatKeepsFailingIsNotCalledAnUnpluggedCamera() {
        assertThatThrownBy(() -> DeviceListing.persist(() -> LibUsb.ERROR_NO_DEVICE))
                .isInstanceOfSatisfying(
                        LinkException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(LinkException.Reason.NO_LIST))
                .hasMessageContaining("unplug the others");
    }

    @Test
    void aDeviceThatWithholdsItsDescriptorsOnceIsStillTheSameDevice() throws IOException {
        DeviceListing listing = new DeviceListing();
        AttachedDevice whole = cpia(CpiaModel.WEBCAM);
        AttachedDevice bare = new AttachedDevice(1, 2, OWN_ID);
        listing.steady(List.of(whole));
        assertThat(listing.steady(List.of(bare))).containsExactly(whole);
        listing.steady(List.of());
        assertThat(listing.steady(List.of(bare))).containsExactly(bare);
    }

    /** Each opening restarts libusb while other threads list. No device has address 0, so none is opened. */
    @Test
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "tries usb4java's DLL")
    void theRealLibraryTakesListingAndRestartingFromManyThreads() {
        IntStream.range(0, 12)
                .parallel()
                .forEach(round -> assertThatThrownBy(() -> {
                            UsbBus.system().devices();
                            UsbBus.system().open(new AttachedDevice(0, 0, OWN_ID));
                        })
                        .hasMessage(LinkException.unplugged().getMessage()));
    }

    private static AttachedDevice cpia(CpiaModel model) throws IOException {
        return attach(EmulatedLibUsb.link(CpiaEmulator.demo(model).usbDevice(), Waiting.REAL_TIME));
    }

    private static AttachedDevice attach(UsbLink link) throws IOException {
        try (link) {
            return new AttachedDevice(1, 2, OWN_ID, AlternateSetting.allIn(link.configurationDescriptor()));
        }
    }
}
