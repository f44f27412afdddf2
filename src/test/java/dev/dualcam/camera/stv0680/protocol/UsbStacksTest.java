package dev.dualcam.camera.stv0680.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.ScriptedDevice;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbStack;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The driver behind each system's libusb. */
class UsbStacksTest {
    private static final Entry PICTURE = Entries.picture(StillFormat.QCIF, 1);
    private static final Request OBEYED = Request.of(Opcode.CANCEL_TRANSACTION, 0);

    private final ScriptedDevice device = new ScriptedDevice();

    @ParameterizedTest
    @EnumSource
    void theSettingIsSelectedOnceAndOnlyAfterTheCameraHasAnswered(UsbStack stack) throws IOException {
        Transport transport = open(stack);
        assertThat(device.selections).isEmpty();

        transport.exchange(OBEYED);
        assertThat(transport.isSending()).isFalse();
        transport.abort();
        device.willSend(64, 6);
        assertThat(transport.readBulk(70, Progress.NONE)).hasSize(70);
        assertThat(device.selections).containsExactly(1);
    }

    @ParameterizedTest
    @EnumSource
    void aSettingThatWasRefusedIsSelectedAgainAfterAFailedRead(UsbStack stack) throws IOException {
        Transport transport = open(stack);
        device.refusedSetting = 1;
        transport.exchange(OBEYED);
        device.willSend(6);
        assertThatThrownBy(() -> transport.readBulk(6, Progress.NONE))
                .hasMessageContaining("USB setting")
                .hasMessageNotContaining("cable");

        device.refusedSetting = 3;
        assertThatThrownBy(() -> transport.readBulk(6, Progress.NONE)).isInstanceOf(IOException.class);
        assertThat(transport.readBulk(6, Progress.NONE)).hasSize(6);
    }

    @ParameterizedTest
    @EnumSource
    void staleDataThatOutlastsATimeOutIsReadToItsEnd(UsbStack stack) throws IOException {
        Transport transport = open(stack);
        for (int burst = 0; burst < 30; burst++) {
            device.willSend(64, 64, 64, UsbDevice.NAK);
        }
        transport.abort();
        assertThat(device.packetSizes).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatRefusesBothClearHaltAndARepeatedSettingIsReadAfterEachFault(UsbStack stack) throws IOException {
        for (Fault fault : List.of(Fault.TIMEOUT, Fault.SHORT_READ, Fault.FLIPPED_BYTE, Fault.STALL)) {
            Stv0680Emulator emulator =
                    Wire.holding(List.of(PICTURE), Quirk.CLEAR_HALT_REFUSED, Quirk.REPEATED_SETTING_REFUSED);
            FaultInjector faults = new FaultInjector(1).atByte(10_000, fault);
            try (Camera camera = Wire.USB.open(emulator, faults, stack)) {
                assertThat(camera.storage().read(0, Progress.NONE).bytes()).isEqualTo(PICTURE.bytes());
            }
            assertThat(faults.strikes()).isOne();
        }
    }

    private Transport open(UsbStack stack) throws IOException {
        return UsbTransport.open(
                new EmulatedLibUsb(device, Waiting.NONE, FaultInjector.none(), stack).link(), Trace.NONE);
    }
}
