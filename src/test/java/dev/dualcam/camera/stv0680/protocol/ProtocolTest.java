package dev.dualcam.camera.stv0680.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
    private final Stv0680Emulator emulator = Wire.holding(Entries.pictures(StillFormat.CIF, 2, 1));

    @Test
    void knowsEveryCommandOfTheTable() {
        assertThat(Arrays.stream(Opcode.values()).map(Opcode::id))
                .containsExactlyElementsOf(
                        IntStream.concat(IntStream.rangeClosed(0, 0x11), IntStream.rangeClosed(0x80, 0x91))
                                .boxed()
                                .toList());
    }

    @ParameterizedTest
    @EnumSource
    void theQueriesDecodeWhatTheCameraSays(Wire wire) throws IOException {
        Protocol protocol = wire.protocol(emulator);
        assertThat(protocol.ping(0x1234)).isEqualTo(0x1234);
        assertThat(protocol.lastError().code()).isZero();
        assertThat(protocol.cameraInfo())
                .extracting(CameraInfo::firmware, CameraInfo::asic, CameraInfo::sensor, CameraInfo::memoryBytes)
                .containsExactly("3.00", "7.60", 410, 8 * 1024 * 1024);
        assertThat(protocol.imageInfo())
                .extracting(ImageInfo::index, ImageInfo::maxImages, ImageInfo::width, ImageInfo::sizeBytes)
                .containsExactly(2, 80, 356, 103_952L);
        assertThat(protocol.userInfo()).isEqualTo(new UserInfo(0, UserInfo.Mode.IDLE, 2, 80, 0));
        assertThat(protocol.tableEntry(1)).isEqualTo(new TableEntry(103_952, 103_952, 356, 292, 0));
        assertThat(protocol.colourData()).hasSize(36);
        assertThat(protocol.entryPoints()).hasSize(16);
        assertThat(protocol.uploadSdram(103_952, 128, Progress.NONE))
                .isEqualTo(Arrays.copyOf(emulator.entries().get(1).bytes(), 128));
        emulator.body().showButtons(false, true);
        assertThat(protocol.buttons()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void theSettersFollowThePermissionTable(Wire wire) throws IOException {
        Protocol protocol = wire.protocol(emulator);
        protocol.setFormat(StillFormat.QCIF);
        assertThat(protocol.format()).isEqualTo(StillFormat.QCIF);
        protocol.setExposureMode(ExposureMode.MANUAL);
        protocol.setClockDivider(2);
        protocol.setGainAndExposure(1, 2, 3);
        protocol.setGain(9);
        protocol.setExposure(5, 120);
        protocol.clearCommsError();
        protocol.alterations().grabImage(Grab.NEXT_SLOT);
        assertThat(protocol.header(2).exposure())
                .extracting(Exposure::fine, Exposure::coarse, Exposure::gain, Exposure::clockDivider)
                .containsExactly(5, 120, 9, 2);
        assertThatThrownBy(protocol::stopVideo).hasMessageContaining("error 16");
    }

    @ParameterizedTest
    @EnumSource
    void registersAndFlashAreWrittenAndReadBack(Wire wire) throws IOException {
        Protocol protocol = wire.protocol(emulator);
        ErasePermit permit = new ErasePermit(2);
        protocol.alterations().writeControlRegisters(16, 1, new byte[] {4, 5}, permit);
        assertThat(protocol.readControlRegisters(16, 1, 2)).containsExactly(4, 5);
        protocol.alterations().eraseFlash(0, permit);
        protocol.alterations().programFlash(0x4000, new byte[] {6, 7}, permit);
        assertThat(protocol.readFlash(0x4000, 3)).containsExactly(6, 7, -1);
        protocol.alterations().testControl(1, 0, new byte[0], permit);
        assertThat(emulator.timesReceived(0x08)).isEqualTo(1);
    }

    @Test
    void eachOfTheNineteenErrorCodesHasItsOwnAdvice() throws IOException {
        Protocol protocol = Wire.USB.protocol(emulator);
        Set<String> advice = new HashSet<>(Set.of(ErrorCode.OK.advice()));
        for (int code = 1; code <= 18; code++) {
            emulator.refuseNext(0x86, code);
            Throwable refusal = catchThrowable(() -> protocol.channel().sendOnce(Request.of(Opcode.GET_IMAGE_INFO, 0)));
            assertThat(refusal)
                    .isInstanceOf(RefusedException.class)
                    .hasMessageEndingWith("(Camera error " + code + ".)");
            advice.add(refusal.getMessage().replaceAll(" \\(.*", ""));
            protocol.clearCommsError();
        }
        assertThat(advice).hasSize(19);
        assertThat(new LastError(7, 0).message()).contains("full");
        assertThat(new LastError(17, 0).message()).contains("no sensor");
        assertThat(new LastError(200, 0).message()).contains("does not list");
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalThatTimesOutStillGivesItsReason(Wire wire) throws IOException {
        Protocol protocol = wire.protocol(Wire.holding(List.of(), Quirk.REFUSAL_TIMES_OUT));
        assertThatThrownBy(() -> protocol.header(4000)).hasMessageContaining("error 6");
    }

    @Test
    void aCommandThatErasesIsNeverSentTwice() throws IOException {
        Protocol protocol = Wire.USB.protocol(emulator);
        emulator.refuseNext(0x06, 1);
        assertThatThrownBy(() -> protocol.alterations().setImageIndex(0, new ErasePermit(2)))
                .hasMessageContaining("busy");
        assertThat(emulator.timesReceived(0x06)).isEqualTo(1);
        assertThat(emulator.entries()).hasSize(2);
    }

    @Test
    void aPermitForFewerEntriesThanTheCameraHoldsIsWorthless() throws IOException {
        Protocol protocol = Wire.USB.protocol(emulator);
        assertThatThrownBy(() -> protocol.alterations().startVideo(StillFormat.CIF, new ErasePermit(1)))
                .isInstanceOf(CameraChangedException.class);
        assertThat(emulator.timesReceived(0x09)).isZero();
    }

    @Test
    void aSizeBeyondTheMemoryIsNeverAllocated() throws IOException {
        Transport honest = UsbTransport.open(emulator.usbLink(), Trace.NONE);
        Transport lying = (Transport) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Transport.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(honest, arguments);
                    if (result instanceof byte[] reply
                            && arguments[0] instanceof Request request
                            && request.opcode() == Opcode.UPLOAD_IMAGE) {
                        reply[0] = (byte) 0xFF;
                    }
                    return result;
                });
        Protocol protocol = new Protocol(lying, emulator.ticker(), Trace.NONE);
        assertThatThrownBy(() -> protocol.uploadImage(0, Progress.NONE))
                .hasMessageContaining("64 Mbit of memory cannot hold");
        assertThat(protocol.imageInfo().index()).isEqualTo(2);
    }
}
