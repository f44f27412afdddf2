package dev.dualcam.link.usb;

import static dev.dualcam.emulator.LinkAssertions.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Host;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.ScriptedDevice;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbStack;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import dev.dualcam.testing.Patience;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a system's libusb says, a driver is told what happened. */
class LibUsbLinkTest {
    private final ScriptedDevice device = new ScriptedDevice();
    private final FaultInjector faults = FaultInjector.none();
    private final AtomicInteger closings = new AtomicInteger();
    private final byte[] buffer = new byte[256];

    @ParameterizedTest
    @EnumSource
    void anUnpluggingIsNeverBlamedOnTheCable(UsbStack stack) throws IOException {
        UsbLink link = open(stack, 2);
        IsochronousStream stream = link.openIsochronous(0x81, 256);
        link.selectSetting(0, 1);
        device.cable().unplug();

        assertFails(Reason.UNPLUGGED, () -> read(link));
        assertFails(Reason.UNPLUGGED, () -> ask(link));
        assertFails(Reason.UNPLUGGED, () -> link.clearHalt(0x82));
        assertFails(Reason.UNPLUGGED, () -> stream.read(buffer, Duration.ZERO));
        assertFails(Reason.UNPLUGGED, () -> link.selectSetting(0, 1));
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatIsBackInItsPortWasUnpluggedAllTheSame(UsbStack stack) throws IOException {
        UsbLink link = open(stack, 1);
        device.cable().unplug();
        device.cable().plugIn();
        assertFails(Reason.UNPLUGGED, () -> ask(link));
    }

    @ParameterizedTest
    @EnumSource
    void noiseAndARefusedClearHaltAreNoUnplugging(UsbStack stack) throws IOException {
        UsbLink link = open(stack, 1);
        faults.atTransfer(0, Fault.FLIPPED_BYTE);
        assertFails(Reason.NOISE, () -> ask(link));

        device.clearsHalts = false;
        assertFails(Reason.STALL, () -> link.clearHalt(0x82));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "WINDOWS"})
    void aRefusedRepeatIsMadeGoodOnAFreshClaim(UsbStack stack) throws IOException {
        UsbLink link = open(stack, 1);
        device.repeatsSelection = false;
        device.willSend(UsbDevice.HALT, 5);
        assertFails(Reason.STALL, () -> read(link));

        link.selectSetting(0, 1);
        assertThat(read(link)).isEqualTo(5);
    }

    @Test
    void aSelectionThatNeverReturnsIsGivenUpAndItsHandleClosedOnlyOnceItDoes() throws IOException {
        EmulatedLibUsb handle = new EmulatedLibUsb(device, Waiting.NONE, faults, UsbStack.MACOS_APPLE_SILICON);
        AttachedDevice attached = new AttachedDevice(1, 2, new UsbId(1, 2));
        UsbLink link = new LibUsbLink(countingClosings(handle), attached, Host.MACOS, Duration.ofMillis(50));
        link.claim(0);
        device.onRefusal = device.cable()::unplug;

        assertFails(Reason.UNPLUGGED, () -> link.selectSetting(0, 3));
        Patience.await().until(() -> !device.cable().isPluggedIn());
        assertFails(Reason.UNPLUGGED, () -> ask(link));
        link.close();
        assertThat(closings).hasValue(0);

        device.cable().plugIn();
        Patience.await().until(() -> closings.get() == 1);
    }

    private UsbLink open(UsbStack stack, int setting) throws LinkException {
        UsbLink link = new EmulatedLibUsb(device, Waiting.NONE, faults, stack).link();
        link.claim(0);
        link.selectSetting(0, setting);
        return link;
    }

    private int read(UsbLink link) throws LinkException {
        return link.bulkIn(0x82, buffer, 0, buffer.length, Duration.ZERO);
    }

    private static byte[] ask(UsbLink link) throws LinkException {
        return link.controlIn(new UsbRequest(0xC0, ScriptedDevice.ECHO, 0, 0), 4, Duration.ZERO);
    }

    private LibUsbHandle countingClosings(LibUsbHandle real) {
        return (LibUsbHandle) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LibUsbHandle.class}, (proxy, method, arguments) -> {
                    closings.addAndGet(method.getName().equals("close") ? 1 : 0);
                    return method.invoke(real, arguments);
                });
    }
}
