package dev.dualcam.camera.stv0680;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.protocol.SerialTransport;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.OddFirmware;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cameras that do no more than the published drivers need, and take their time over that. */
class UnobligingCameraTest {
    private static final List<Entry> THREE =
            List.of(Entries.picture(StillFormat.QCIF, 1), Entries.memo(64 * 90, 2), Entries.memo(5513, 3));

    /** In each of these runs of the fault sweep, a junk packet and a lost last packet cancelled out in length. */
    static Stream<FaultInjector> junkAndALostPacket() {
        return Stream.of(
                new FaultInjector(5004185).atByte(3032, Fault.DROPPED_BYTE).atTransfer(15, Fault.TIMEOUT),
                new FaultInjector(5009917)
                        .atByte(29_357, Fault.DROPPED_BYTE)
                        .atByte(47_986, Fault.SHORT_READ)
                        .atTransfer(15, Fault.STALL),
                new FaultInjector(5012929).atByte(26_755, Fault.FLIPPED_BYTE).atTransfer(15, Fault.TIMEOUT));
    }

    @ParameterizedTest
    @MethodSource("junkAndALostPacket")
    void anAmbiguousReadIsReadAgain(FaultInjector faults) throws IOException {
        Stv0680Emulator emulator = Wire.holding(THREE, Quirk.JUNK_PACKET);
        List<String> trace = new ArrayList<>();
        assertReadsAll(Stv0680Camera.open(emulator.usbLink(faults), trace::add));
        assertThat(trace).anyMatch(line -> line.contains("a packet may be stray"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNPLUG")
    void aFailedReadIsMendedWithoutClearHalt(Fault fault) throws IOException {
        FaultInjector faults = new FaultInjector(1).atByte(10_000, fault);
        assertReadsAll(Wire.USB.open(Wire.holding(THREE, Quirk.CLEAR_HALT_REFUSED, Quirk.FEW_COMMANDS), faults));
        assertThat(faults.strikes()).isOne();
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"UNPLUG", "FLIPPED_BYTE"})
    void aFailedSerialReadIsMendedWithASlowCameraThatKnowsNoReset(Fault fault) throws IOException {
        FaultInjector faults = new FaultInjector(1).atByte(10_000, fault);
        assertReadsAll(Wire.SERIAL.open(Wire.holding(THREE, Quirk.SLOW_REPLIES, Quirk.FEW_COMMANDS), faults));
        assertThat(faults.strikes()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {3100, 5000, 9000})
    void aReplyThatComesAfterItsTimeOutIsNotTakenForAnother(int lateMillis) throws IOException {
        for (int lateCommand = 1; lateCommand <= 10; lateCommand++) {
            Stv0680Emulator emulator = Wire.holding(THREE);
            int chosen = lateCommand;
            assertReadsAll(openDelaying(emulator, command -> Duration.ofMillis(command == chosen ? lateMillis : 0)));
        }
    }

    @Test
    void aTransferLeftRunningOnACameraThatCannotStopItIsReadToItsEnd() throws IOException {
        Stv0680Emulator emulator = Wire.holding(THREE, Quirk.LEFT_BUSY, Quirk.FEW_COMMANDS, Quirk.REFUSAL_TIMES_OUT);
        emulator.body().setOccupied(true);
        ((VirtualTime) emulator.ticker())
                .after(Duration.ofSeconds(15), () -> emulator.body().setOccupied(false));
        assertReadsAll(Wire.SERIAL.open(emulator));
    }

    @ParameterizedTest
    @EnumSource
    void aCommandThatIsLostDoesNotInheritTheErrorOfTheOneBefore(Wire wire) throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            FaultInjector faults = new FaultInjector(seed);
            Camera camera = wire.open(Wire.holding(THREE), faults);
            assertThatThrownBy(() -> camera.storage().header(4000)).hasMessageContaining("error 6");
            faults.atTransfer(faults.transfers() + seed % 3, Fault.STALL);
            assertReadsAll(camera);
        }
    }

    @Test
    void aCameraThatIsSeenToAnswerLateIsGivenLonger() throws IOException {
        assertReadsAll(openDelaying(Wire.holding(THREE), command -> Duration.ofSeconds(4)));
    }

    @Test
    void aCameraThatIsAlwaysTooSlowIsNotBlamedOnItsCable() {
        assertThatThrownBy(() -> assertReadsAll(openDelaying(Wire.holding(THREE), command -> Duration.ofSeconds(11))))
                .hasMessageContaining("answers too slowly")
                .hasMessageNotContaining("cable");
    }

    @Test
    void aCameraThatFailsAtOnceWhileItStartsIsGivenItsTimeAllTheSame() throws IOException {
        Stv0680Emulator emulator = Wire.holding(THREE);
        assertReadsAll(OddFirmware.open(emulator, request -> {
            if (!emulator.ticker().hasPassed(Duration.ofSeconds(8), 0)) {
                throw LinkException.stall();
            }
            return Optional.empty();
        }));
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatHasFallenSilentIsGivenUpOnInSeconds(Wire wire) throws IOException {
        Stv0680Emulator emulator = Wire.holding(THREE);
        FaultInjector faults = FaultInjector.none();
        try (Camera camera = wire.open(emulator, faults)) {
            faults.oneIn(1, List.of(Fault.TIMEOUT));
            assertThatThrownBy(camera.storage()::status).hasMessageContaining("did not answer");
        }
        assertThat(((VirtualTime) emulator.ticker()).elapsed())
                .isBetween(Duration.ofSeconds(10), Duration.ofSeconds(15));
    }

    @Test
    void aPictureOfAnUnlistedSizeIsSavedAsAPicture(@TempDir Path folder) throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.vga().withQuirks(Quirk.UNLISTED_SIZE));
        emulator.body().setLowResolution(true);
        try (Camera camera = Wire.USB.open(emulator.takePictures(1))) {
            assertThat(camera.storage().status().format()).isEqualTo(StillFormat.QVGA);
            new Downloader(new Library(folder)).download(camera, Quick.EVERYTHING, Progress.NONE);
        }
        Path jpeg = new Library(folder).rollFolders().get(0).resolve("0001.jpg");
        assertThat(ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(jpeg))))
                .extracting("width", "height")
                .containsExactly(324, 244);
    }

    private static void assertReadsAll(Camera opened) throws IOException {
        try (Camera camera = opened) {
            assertThat(camera.storage().status().entryCount()).isEqualTo(THREE.size());
            for (int index = 0; index < THREE.size(); index++) {
                Entry read = camera.storage().read(index, Progress.NONE);
                assertThat(read.header()).isEqualTo(THREE.get(index).header());
                assertThat(read.bytes()).isEqualTo(THREE.get(index).bytes());
            }
        }
    }

    /** Commands reach the camera in order, each after its delay. They are numbered from 1. */
    private static Camera openDelaying(Stv0680Emulator emulator, IntFunction<Duration> delay) throws IOException {
        VirtualTime time = (VirtualTime) emulator.ticker();
        SerialLink line = emulator.serialLink();
        SerialLink delaying = new SerialLink() {
            private int commands;
            private long dueNanos;

            @Override
            public void write(byte[] frame) {
                dueNanos = Math.max(dueNanos, time.nanos())
                        + delay.apply(++commands).toNanos()
                        + 1;
                time.after(
                        Duration.ofNanos(dueNanos - time.nanos()),
                        () -> emulator.serial().receive(frame));
            }

            @Override
            public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
                return line.read(into, offset, length, timeout);
            }

            @Override
            public void close() {
                line.close();
            }
        };
        return Stv0680Camera.open(new SerialTransport(time.timing(delaying), Trace.NONE), time, Trace.NONE);
    }
}
