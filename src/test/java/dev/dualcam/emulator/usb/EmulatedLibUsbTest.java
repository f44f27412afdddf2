package dev.dualcam.emulator.usb;

import static dev.dualcam.emulator.LinkAssertions.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulatedLibUsbTest {
    /** Far longer than the test may take: a link that waited for it would hang. */
    private static final Duration FOR_EVER = Duration.ofDays(1);

    private final ScriptedDevice device = new ScriptedDevice();
    private final FaultInjector faults = new FaultInjector(7);
    private final byte[] buffer = new byte[1024];
    private UsbLink link;

    @BeforeEach
    void open() throws LinkException {
        link = new EmulatedLibUsb(device, Waiting.NONE, faults, UsbStack.LINUX).link();
        link.claim(0);
        link.selectSetting(0, 1);
    }

    @Test
    void answersStandardRequestsForTheChip() throws IOException {
        assertThat(link.id()).isEqualTo(new UsbId(0x1234, 0x5678));
        assertThat(link.controlIn(new UsbRequest(0x80, 6, 0x0200, 0), 4, FOR_EVER))
                .containsExactly(9, 2, 0x3B, 0);
        assertThat(link.controlIn(new UsbRequest(0x80, 6, 0x0301, 0), 99, FOR_EVER))
                .containsExactly(6, 3, 'H', 0, 'i', 0);
        assertThat(link.controlIn(new UsbRequest(0x81, 10, 0, 0), 1, FOR_EVER)).containsExactly(1);
        assertFails(Reason.STALL, () -> link.controlIn(new UsbRequest(0x80, 6, 0x0302, 0), 99, FOR_EVER));
        assertThat(device.requests).hasValue(0);
    }

    @Test
    void aVendorRequestIsAnsweredRefusedOrIgnored() throws IOException {
        assertThat(ask(ScriptedDevice.ECHO)).containsExactly(1, 2, 3);
        assertFails(Reason.STALL, () -> ask(ScriptedDevice.REFUSED));
        assertFails(Reason.TIMEOUT, () -> ask(ScriptedDevice.UNANSWERED));
    }

    @Test
    void aTransferEndsWhenFullOrAtAShortPacket() throws IOException {
        device.willSend(64, 64, 64, 10, 0, 64);
        assertThat(read(128)).isEqualTo(128);
        assertThat(read(1024)).isEqualTo(74);
        assertThat(Arrays.copyOfRange(buffer, 63, 65)).containsExactly(3, 4);
        assertThat(read(1024)).isZero();
        assertThat(read(1024)).as("what came before the time-out").isEqualTo(64);
        assertFails(Reason.TIMEOUT, () -> read(1024));
    }

    @Test
    void aPacketThatDoesNotFitOverflows() {
        device.willSend(64, 64);
        assertFails(Reason.OVERFLOW, () -> read(100));
    }

    @Test
    void aHaltLastsUntilItIsCleared() throws IOException {
        device.willSend(UsbDevice.HALT, 5);
        assertFails(Reason.STALL, () -> read(64));
        assertFails(Reason.STALL, () -> read(64));
        link.clearHalt(0x82);
        assertThat(read(64)).isEqualTo(5);
    }

    @Test
    void endpointsBelongToTheirSettings() throws IOException {
        assertFails(Reason.NO_BANDWIDTH, () -> link.selectSetting(0, 3));
        assertFails(Reason.NO_BANDWIDTH, () -> link.selectSetting(0, 4));
        assertFails(Reason.NOISE, () -> link.openIsochronous(0x81, 256));
        link.selectSetting(0, 2);
        assertFails(Reason.NOISE, () -> read(64));

        device.willSend(256, IsochronousStream.LOST);
        IsochronousStream stream = link.openIsochronous(0x81, 256);
        assertThat(List.of(stream.read(buffer, FOR_EVER), stream.read(buffer, FOR_EVER), stream.read(buffer, FOR_EVER)))
                .containsExactly(256, IsochronousStream.LOST, 0);
        link.close();
        assertThat(device.setting).isZero();
    }

    @Test
    void aPacedTransferEndsAtItsDeadlineHoweverLateItIsLookedAt() throws IOException {
        Attachment attachment = new Attachment(device, faults);
        attachment.control(StandardRequests.setInterface(0, 1), 0, new byte[0]);
        device.nanosPerByte = 1000;
        device.willSend(64, 64, 64, 16);
        BulkTransfer transfer = attachment.bulkIn(0x82, ByteBuffer.allocate(208), 0);

        assertThat(transfer.advance(150_000, true)).isEqualTo(Outcome.PENDING);
        assertThat(transfer.movedBytes()).isEqualTo(128);
        assertThat(transfer.nextLookNanos()).isEqualTo(208_000);
        assertThat(transfer.advance(207_999, true)).isEqualTo(Outcome.PENDING);
        assertThat(transfer.advance(208_000, true)).isEqualTo(Outcome.DONE);
    }

    @Test
    void faultsFallPartOfTheWayThroughATransfer() throws IOException {
        faults.atByte(130, Fault.TIMEOUT).atByte(256 + 70, Fault.SHORT_READ).atByte(512 + 70, Fault.UNPLUG);
        device.willSend(64, 64, 64, 64, 64, 64, 64, 64);
        assertThat(read(256)).isEqualTo(128);
        assertThat(read(256)).isEqualTo(70);
        assertThat(device.packetSizes).as("a short read loses the rest").hasSize(2);
        assertFails(Reason.UNPLUGGED, () -> read(256));
        assertThat(device.cable().isPluggedIn()).isFalse();
        assertThat(List.of(faults.transfers(), faults.bytes(), (long) faults.strikes()))
                .containsExactly(3L, 768L, 3L);
    }

    @Test
    void aCommandThatTimesOutIsSometimesObeyed() {
        faults.oneIn(1, List.of(Fault.TIMEOUT));
        for (int attempt = 0; attempt < 20; attempt++) {
            assertFails(Reason.TIMEOUT, () -> ask(ScriptedDevice.ECHO));
        }
        assertThat(device.requests).hasValueBetween(1, 19);
    }

    @Test
    void anEventRunsOnceJustBeforeItsTransfer() throws IOException {
        List<Integer> requestsSoFar = new ArrayList<>();
        faults.atTransfer(2, () -> requestsSoFar.add(device.requests.get()));
        for (int transfer = 0; transfer < 4; transfer++) {
            ask(ScriptedDevice.ECHO);
        }
        assertThat(requestsSoFar).containsExactly(2);
    }

    /** The codes are those of libusb.h. */
    @ParameterizedTest
    @CsvSource({
        "LINUX,              -99,  5,  -9, -4",
        "WINDOWS,             -1, -5,  -5, -1",
        "MACOS_INTEL,          0,  5,  -9, -4",
        "MACOS_APPLE_SILICON,  0, -5,  -5, -4"
    })
    void eachSystemTakesARefusedSettingAndAnUnpluggingInItsOwnWay(
            UsbStack stack, int selection, int thenRead, int thenClearHalt, int unplugged) throws IOException {
        EmulatedLibUsb libusb = selected(stack);
        device.repeatsSelection = false;
        device.clearsHalts = false;
        device.willSend(5);

        assertThat(libusb.selectSetting(0, 1)).isEqualTo(selection);
        ByteBuffer into = ByteBuffer.allocate(64);
        assertThat(libusb.bulkIn(0x82, into, FOR_EVER) + into.position()).isEqualTo(thenRead);
        assertThat(libusb.clearHalt(0x82)).isEqualTo(thenClearHalt);
        device.cable().unplug();
        assertThat(libusb.control(new UsbRequest(0xC0, 1, 0, 0), buffer, FOR_EVER))
                .isEqualTo(unplugged);
    }

    @ParameterizedTest
    @CsvSource({"LINUX,64,-9", "WINDOWS,64,-4", "MACOS_INTEL,0,-9", "MACOS_APPLE_SILICON,0,-9"})
    void eachSystemTakesATimeOutAndARefusedClearHaltInItsOwnWay(UsbStack stack, int kept, int clearHalt)
            throws IOException {
        EmulatedLibUsb libusb = selected(stack);
        device.clearsHalts = false;
        device.willSend(64);

        ByteBuffer into = ByteBuffer.allocate(128);
        assertThat(libusb.bulkIn(0x82, into, FOR_EVER)).isEqualTo(-7);
        assertThat(into.position()).isEqualTo(kept);
        assertThat(libusb.clearHalt(0x82)).isEqualTo(clearHalt);
    }

    private EmulatedLibUsb selected(UsbStack stack) throws LinkException {
        EmulatedLibUsb libusb = new EmulatedLibUsb(device, Waiting.NONE, faults, stack);
        libusb.claim(0);
        libusb.selectSetting(0, 1);
        return libusb;
    }

    private byte[] ask(int request) throws LinkException {
        return link.controlIn(new UsbRequest(0xC0, request, 1, 2), 3, FOR_EVER);
    }

    private int read(int length) throws LinkException {
        return link.bulkIn(0x82, buffer, 0, length, FOR_EVER);
    }
}
