package dev.dualcam.camera.stv0680;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.Job;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The owner's memo, clip or self-timer must never be cut short, and a camera that is stuck must still be freed. */
class BusyCameraTest {
    private static final int CLEAR_COMMS_ERROR = 0x00;
    private static final int CANCEL = 0x04;
    private static final int GET_IMAGE_INFO = 0x86;
    private static final List<Entry> ONE = List.of(Entries.picture(StillFormat.QCIF, 1));

    private Stv0680Emulator emulator = Wire.holding(ONE);

    static Stream<Arguments> waysOfRefusing() {
        return Stream.of(
                        new Quirk[] {},
                        new Quirk[] {Quirk.REFUSAL_TIMES_OUT},
                        new Quirk[] {Quirk.FEW_COMMANDS},
                        new Quirk[] {Quirk.SLOW_REPLIES},
                        new Quirk[] {Quirk.FEW_COMMANDS, Quirk.REFUSAL_TIMES_OUT})
                .flatMap(quirks -> Stream.of(Wire.values()).map(wire -> Arguments.of(wire, quirks)));
    }

    @ParameterizedTest
    @MethodSource("waysOfRefusing")
    void aCommandWaitsOutATaskOfFifteenSeconds(Wire wire, Quirk[] quirks) throws IOException {
        emulator = Wire.holding(ONE, quirks);
        emulator.body().setOccupied(true);
        try (Camera camera = wire.open(emulator)) {
            recordMemoFor(Duration.ofSeconds(15));
            assertThat(camera.storage().status().entryCount()).isEqualTo(2);
        }
        assertNeverInterrupted();
    }

    @ParameterizedTest
    @EnumSource
    void aHeldButtonIsWaitedForAsLongAsAMemoCanLast(Wire wire) throws IOException {
        try (Camera camera = wire.open(emulator)) {
            emulator.body().showButtons(false, true);
            recordMemoFor(Duration.ofMinutes(13));
            assertThat(camera.storage().read(0, Progress.NONE).bytes())
                    .isEqualTo(ONE.get(0).bytes());
            assertThat(emulator.entries()).hasSize(2);

            emulator.body().setOccupied(true);
            assertThatThrownBy(camera.storage()::status).hasMessageContaining("stuck down");
        }
        assertNeverInterrupted();
    }

    @ParameterizedTest
    @EnumSource
    void aPollNeitherWaitsNorSendsWhatABusyCameraRefuses(Wire wire) throws IOException {
        try (Camera camera = wire.open(emulator)) {
            emulator.body().setOccupied(true);
            for (int polls = 0; polls < 100; polls++) {
                assertThat(camera.storage().statusIfIdle()).isEmpty();
            }
            assertThat(time().elapsed()).isLessThan(Duration.ofSeconds(1));
            emulator.body().setOccupied(false);
            Optional<StorageStatus> polled = camera.storage().statusIfIdle();
            assertThat(emulator.timesReceived(GET_IMAGE_INFO)).isZero();
            assertThat(polled).contains(camera.storage().status());
        }
        assertNeverInterrupted();
    }

    @ParameterizedTest
    @EnumSource
    void aPollThatLosesItsReplyDoesNotInterruptEither(Wire wire) throws IOException {
        FaultInjector faults = FaultInjector.none();
        try (Camera camera = wire.open(emulator, faults)) {
            emulator.body().setOccupied(true);
            faults.atTransfer(faults.transfers(), Fault.TIMEOUT);
            assertThat(camera.storage().statusIfIdle()).isEmpty();
        }
        assertThat(faults.strikes()).isOne();
        assertNeverInterrupted();
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatIsBusyWithNoSignOfItsOwnerIsFreedInTheEnd(Wire wire) throws IOException {
        try (Camera camera = wire.open(emulator)) {
            emulator.body().setOccupied(true);
            assertThat(camera.storage().status().entryCount()).isOne();
        }
        assertThat(time().elapsed()).isBetween(Duration.ofSeconds(15), Duration.ofSeconds(25));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_BUSY", "LEFT_IN_VIDEO"})
    void whatAnotherProgramLeftRunningIsEndedAtOnce(Quirk left) throws IOException {
        emulator = Wire.holding(List.of(), left, Quirk.EARLY_SETTING_LOST);
        try (Camera camera = Wire.USB.open(emulator)) {
            assertThat(camera.storage().statusIfIdle()).isPresent();
        }
        assertThat(time().elapsed()).isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void emptyPacketsAreNotTakenForAnAbandonedTransfer() throws IOException {
        UsbLink link = LiveCameras.withBulkReads(emulator.usbLink(), read -> 0);
        try (Camera camera = Stv0680Camera.open(UsbTransport.open(link, Trace.NONE), time(), Trace.NONE)) {
            recordMemoFor(Duration.ofSeconds(10));
            assertThat(camera.storage().status().entryCount()).isEqualTo(2);
        }
        assertNeverInterrupted();
    }

    @Test
    void aJobSaysThatItIsWaitingAndThenWhatItWasDoing() throws IOException {
        List<String> steps = new CopyOnWriteArrayList<>();
        List<Boolean> waiting = new CopyOnWriteArrayList<>();
        CompletableFuture<Boolean> listening = new CompletableFuture<>();
        try (CameraSession session = session()) {
            session.onWaiting(waiting::add);
            recordMemoFor(Duration.ofSeconds(5));
            Job<StorageStatus> job = session.submit((camera, progress) -> {
                listening.join();
                progress.step("Counting");
                return camera.storage().status();
            });
            job.onProgress(state -> steps.add(state.step()));
            listening.complete(true);
            job.await();
        }
        assertThat(steps)
                .startsWith("Counting", "Waiting for the camera, which is busy")
                .endsWith("Counting");
        assertThat(waiting).containsExactly(true, false);
    }

    @Test
    void cancellingAJobThatWaitsLeavesTheCameraAlone() throws IOException {
        CompletableFuture<Job<StorageStatus>> job = new CompletableFuture<>();
        try (CameraSession session = session()) {
            emulator.body().setOccupied(true);
            time().after(Duration.ofSeconds(2), () -> job.join().cancel());
            job.complete(session.submit((camera, progress) -> camera.storage().status()));
            assertThatThrownBy(job.join()::await).isInstanceOf(CancelledException.class);
        }
        assertThat(time().elapsed()).isLessThan(Duration.ofSeconds(3));
        assertNeverInterrupted();
    }

    private CameraSession session() throws IOException {
        return new CameraSession(CameraAddress.DEMO, new Connection(Wire.USB.open(emulator), emulator));
    }

    private void recordMemoFor(Duration length) {
        emulator.body().setOccupied(true);
        time().after(length, () -> {
            emulator.load(List.of(Entries.memo(5513, 2)));
            emulator.body().setOccupied(false);
        });
    }

    private void assertNeverInterrupted() {
        assertThat(emulator.timesReceived(CANCEL)).as("cancels").isZero();
        assertThat(emulator.timesReceived(CLEAR_COMMS_ERROR)).as("resets").isZero();
    }

    private VirtualTime time() {
        return (VirtualTime) emulator.ticker();
    }
}
