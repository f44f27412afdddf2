package dev.dualcam.camera.stv0680.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.ErasingVideo;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoStreamTest {
    private static final int SET_FORMAT = 0x07;
    private static final int BUSY = 1;

    private final FaultInjector faults = FaultInjector.none();
    private Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif());
    private UsbLink link;

    /** What every read of the first run of video returns, if not negative. */
    private int stuckLength = -1;

    @ParameterizedTest
    @EnumSource
    void deliversEachFormatAndRestoresTheStillFormat(StillFormat format) throws IOException {
        emulator = new Stv0680Emulator(format.fromVgaSensor() ? Stv0680Spec.vga() : Stv0680Spec.cif());
        boolean lowResolution = format == StillFormat.CIF || format == StillFormat.VGA;
        emulator.body().setLowResolution(lowResolution);

        try (LiveStream stream = start(format.name(), 0)) {
            assertThat(nextFrame(stream))
                    .extracting("width", "height")
                    .containsExactly(format.storedWidth(), format.storedHeight());
            assertThat(stream.faults()).isZero();
        }

        assertThat(emulator.body().isInVideo()).isFalse();
        assertThat(emulator.body().isLowResolution()).isEqualTo(lowResolution);
    }

    @Test
    void leavesAFormatThatDidNotChangeAlone() throws IOException {
        start("cif", 0).close();
        assertThat(emulator.timesReceived(SET_FORMAT)).isZero();
    }

    @Test
    void theFrameBeforeASixteenBytePacketIsNeverShown() throws IOException {
        emulator = new Stv0680Emulator(Stv0680Spec.cif()
                .withScene(Scenes.still(Videos.frame(64, 48, 0)))
                .withQuirks(Quirk.CORRUPT_FRAMES));
        try (LiveStream stream = start("qcif", 0)) {
            RawFrame first = nextFrame(stream).copy();
            for (int received = 1; received < 25; received++) {
                assertThat(meanDifference(first, nextFrame(stream))).isLessThan(6);
            }
            assertThat(stream.faults()).isEqualTo(2);
            assertThat(emulator.videoCount().sent()).isEqualTo(28);
        }
    }

    @Test
    void framesHaveTheSizeThatTheCameraGivesForTheirFormat() throws IOException {
        emulator = new Stv0680Emulator(Stv0680Spec.vga().withQuirks(Quirk.UNLISTED_SIZE, Quirk.EARLY_SETTING_LOST));
        try (LiveStream stream = start("qvga", 0)) {
            assertThat(nextFrame(stream)).extracting("width", "height").containsExactly(324, 244);
            assertThat(stream.faults()).isZero();
        }
    }

    @Test
    void junkAndWrongLengthsShowNoDamagedFrame() throws IOException {
        Set<ByteBuffer> clean = new HashSet<>();
        Stv0680Spec still = Stv0680Spec.cif().withScene(Scenes.still(Videos.frame(64, 48, 0)));
        emulator = new Stv0680Emulator(
                still.withQuirks(Quirk.JUNK_PACKET, Quirk.WRONG_LENGTH_FRAMES, Quirk.EMPTY_TRANSFERS));

        try (LiveStream stream = start("qcif", 0)) {
            RawFrame first = nextFrame(stream).copy();
            for (int received = 1; received < 28; received++) {
                RawFrame frame = nextFrame(stream);
                clean.add(ByteBuffer.wrap(frame.codes().clone()));
                assertThat(meanDifference(first, frame))
                        .as("a shifted frame would differ widely")
                        .isLessThan(6);
            }
            // Of 35 frames, every tenth has a wrong length and costs the one before it too, and the last is held back.
            assertThat(emulator.videoCount().sent()).isEqualTo(35);
            assertThat(stream.faults()).isGreaterThanOrEqualTo(6);
        }
        assertThat(clean).hasSize(27);
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNPLUG")
    void survivesAndCountsAFaultOnTheLink(Fault fault) throws IOException {
        emulator = new Stv0680Emulator(Stv0680Spec.cif().withQuirks(Quirk.CLEAR_HALT_REFUSED));
        try (LiveStream stream = start("qcif", 0)) {
            nextFrame(stream);
            faults.atTransfer(faults.transfers(), fault);
            nextFrame(stream);
            assertThat(stream.faults()).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void restartsAStreamThatSendsOnlyNothingOrRubbish(int length) throws IOException {
        try (LiveStream stream = start("qcif", 0)) {

            stuckLength = length;
            nextFrame(stream);
            assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isEqualTo(2);
        }
    }

    @Test
    void restartsACameraThatLeftVideoByItself() throws IOException {
        try (LiveStream stream = start("qcif", 0)) {
            leaveVideo();
            nextFrame(stream);
            assertThat(emulator.body().isInVideo()).isTrue();
        }
    }

    @Test
    void doesNotRestartOverAPictureTakenMeanwhile() throws IOException {
        emulator.takePictures(2);
        try (LiveStream stream = start("qcif", 2)) {
            leaveVideo();
            emulator.takePictures(1);
            assertThatThrownBy(() -> nextFrame(stream)).isInstanceOf(CameraChangedException.class);
        }
        assertThat(emulator.entries()).hasSize(1);
    }

    @Test
    void triesAgainWhenTheCameraIsBusyAtTheStart() throws IOException {
        emulator.takePictures(1).refuseNext(LiveCameras.START_VIDEO, BUSY);
        try (LiveStream stream = start("qcif", 1)) {
            assertThat(nextFrame(stream).width()).isEqualTo(178);
        }
    }

    @Test
    void anUnplugEndsTheStreamAndClosingStaysQuiet() throws IOException {
        try (LiveStream stream = start("qcif", 0)) {
            emulator.cable().unplug();
            assertThatThrownBy(stream::next).hasMessageContaining("unplugged");
        }
    }

    @Test
    void exposureAndGainFollowThePermissionTableAndGoBackToAutomatic() throws IOException {
        try (LiveStream stream = start("qcif", 0)) {
            assertThat(stream.controls()).extracting("enabled").containsExactly(true, false, false);
            stream.set("exposure-mode", 1);
            assertThat(stream.controls()).extracting("enabled").containsExactly(true, false, true);
            stream.set("exposure-mode", 2);
            assertThat(stream.controls()).extracting("enabled").containsExactly(true, true, true);

            stream.set("exposure", 20);
            double dark = mean(freshFrame(stream));
            stream.set("exposure", 60);
            double longer = mean(freshFrame(stream));
            stream.set("gain", 16);
            assertThat(longer).isGreaterThan(dark + 10);
            assertThat(mean(freshFrame(stream))).isGreaterThan(longer + 10);
            stream.set("exposure", 1);
        }

        assertThat(emulator.takePictures(1).entries().get(0).header().exposure().coarse())
                .isGreaterThan(50);
    }

    private LiveStream start(String modeId, int entriesPermitted) throws IOException {
        link = emulator.usbLink(faults);
        UsbLink maybeStuck = LiveCameras.withBulkReads(
                link,
                read -> stuckLength >= 0
                                && emulator.timesReceived(LiveCameras.START_VIDEO) == 1
                                && emulator.body().isInVideo()
                        ? stuckLength
                        : read.run());
        Camera camera = Stv0680Camera.open(maybeStuck, Trace.NONE);
        return camera.require(ErasingVideo.class, "")
                .startErasing(LiveCameras.mode(camera, modeId), new ErasePermit(entriesPermitted));
    }

    private void leaveVideo() throws IOException {
        link.controlOut(
                new UsbRequest(UsbRequest.VENDOR_OUT, Opcode.STOP_VIDEO.id(), 0, 0),
                new byte[0],
                Duration.ofSeconds(1));
    }

    private static RawFrame nextFrame(LiveStream stream) throws IOException {
        for (int tries = 0; tries < 100_000; tries++) {
            if (stream.next() instanceof RawFrame frame) {
                return frame;
            }
        }
        throw new AssertionError("no frame came");
    }

    /** Skips the frame that was being held back. */
    private static RawFrame freshFrame(LiveStream stream) throws IOException {
        nextFrame(stream);
        return nextFrame(stream);
    }

    private static double mean(RawFrame frame) {
        return IntStream.range(0, frame.codes().length)
                .map(i -> frame.codes()[i] & 0xFF)
                .average()
                .orElseThrow();
    }

    private static double meanDifference(RawFrame first, RawFrame second) {
        return IntStream.range(0, first.codes().length)
                .map(i -> Math.abs((first.codes()[i] & 0xFF) - (second.codes()[i] & 0xFF)))
                .average()
                .orElseThrow();
    }
}
