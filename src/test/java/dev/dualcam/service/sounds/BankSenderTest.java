package dev.dualcam.service.sounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.CancelledException;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.panel.FrontPanel;
import dev.dualcam.emulator.panel.PanelButton;
import dev.dualcam.emulator.panel.PanelListener;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.Job;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.sound.StarterBank;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Tones;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The real driver against the emulator. Both take the layout from one class, so this cannot confirm the layout. */
class BankSenderTest {
    private static final int WRITE_CTRLREG = 0x01;
    private static final int WRITE_SDRAM = 0x02;
    private static final int ERASE_FLASH = 0x0B;
    private static final int PROGRAM_FLASH = 0x0C;
    private static final SoundBank SHORT = bankOf(0.1);

    private Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private Library library;

    enum Link {
        USB,
        SERIAL
    }

    @BeforeEach
    void makeLibrary(@TempDir Path folder) {
        library = new Library(folder);
    }

    private static SoundBank bankOf(double seconds) {
        return SoundBank.EMPTY.with(
                SoundEvent.GOOD_PICTURE, new BankSound("Tone", Tones.sine(700, 0.5, seconds, 11_025), SoundEdit.NONE));
    }

    private CameraSession open(Link link, FaultInjector faults, boolean simulated) throws IOException {
        Camera camera = link == Link.USB
                ? Stv0680Camera.open(emulator.usbLink(faults), Trace.NONE)
                : Stv0680Camera.open(emulator.serialLink(faults), Trace.NONE);
        return new CameraSession(
                CameraAddress.DEMO, simulated ? new Connection(camera, emulator) : Connection.physical(camera));
    }

    private Job<StorageStatus> start(CameraSession session, SoundBank bank, boolean optedIn) {
        BankSender sender = new BankSender(Gate.of(library), optedIn);
        return session.submit((camera, progress) -> sender.send(bank, camera, 0, progress));
    }

    private StorageStatus send(SoundBank bank, Link link, FaultInjector faults) throws IOException {
        try (CameraSession session = open(link, faults, true)) {
            return start(session, bank, false).await();
        }
    }

    private StorageStatus send(SoundBank bank) throws IOException {
        return send(bank, Link.USB, FaultInjector.none());
    }

    private List<byte[]> entryBytes() {
        return emulator.entries().stream().map(Entry::bytes).toList();
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void aBankIsSentReadBackEqualAndPlayedByTheShutter(Link link) throws IOException {
        SoundBank bank = StarterBank.create();
        MemoRolls.save(emulator.takePictures(2), library);
        List<byte[]> pictures = entryBytes();

        StorageStatus status = send(bank, link, FaultInjector.none());

        try (CameraSession session = open(link, FaultInjector.none(), true)) {
            assertThat(session.submit(BankSender::fetch).await().forCamera()).isEqualTo(bank.forCamera());
        }
        assertThat(status.capacity())
                .isEqualTo(BankCost.of(bank, 16).picturesLeft(StillFormat.CIF))
                .isEqualTo(19);
        assertThat(entryBytes()).containsExactlyElementsOf(pictures);
        assertThat(Stream.of(WRITE_CTRLREG, ERASE_FLASH, PROGRAM_FLASH).map(emulator::timesReceived))
                .containsOnly(0);
        assertThat(shutterSound().samples())
                .isEqualTo(bank.sound(SoundEvent.GOOD_PICTURE)
                        .orElseThrow()
                        .audition()
                        .samples());
    }

    private Sound shutterSound() {
        List<Sound> heard = new ArrayList<>();
        PanelListener ear = new PanelListener() {
            @Override
            public void play(Sound sound) {
                heard.add(sound);
            }

            @Override
            public void hush() {}

            @Override
            public void memoryChanged() {}
        };
        double[] now = {0};
        FrontPanel panel = new FrontPanel(emulator, ear, () -> now[0]);
        for (PanelButton button : List.of(PanelButton.MODE, PanelButton.SHUTTER)) {
            panel.press(button);
            panel.release(button);
            now[0] += 2;
            panel.tick();
        }
        return heard.get(heard.size() - 1);
    }

    /** 20 CIF pictures leave 18,112 of 2,097,152 bytes, 6 VGA leave 226,976; the table takes 256. */
    @ParameterizedTest
    @CsvSource({"CIF, 16, 17856, 0", "CIF, 16, 17857, 1", "CIF, 64, 180000, 2", "VGA, 16, 226721, 1", "VGA, 64, 9000, 0"
    })
    void capacityFallsAsTheMeterSaid(StillFormat format, int megabits, int samples, int lost) throws IOException {
        emulator = new Stv0680Emulator(
                (format == StillFormat.CIF ? Stv0680Spec.cif() : Stv0680Spec.vga()).withMegabits(megabits));
        SoundBank bank = bankOf(samples / 11_025.0);
        int before = emulator.body().picturesLeft();

        assertThat(BankCost.of(bank, megabits).picturesLost(format)).isEqualTo(lost);
        assertThat(send(bank).picturesLeft()).isEqualTo(before - lost);
    }

    @Test
    void aFullCameraLeavesTheSoundsWholeAndAnEmptyBankGivesTheRoomBack() throws IOException {
        SoundBank bank = bankOf(3);
        send(bank);

        emulator.body().recordMemo(new byte[2 << 20], MemoMarking.NO_GEOMETRY);

        assertThat(emulator.body().sounds()).isEqualTo(bank.forCamera());
        emulator.body().clear();
        assertThat(send(SoundBank.EMPTY).picturesLeft()).isEqualTo(20);
        assertThat(emulator.body().sounds()).isEqualTo(CameraSounds.NONE);
    }

    @Test
    void nothingIsWrittenToAPhysicalCameraWithoutTheOptIn() throws IOException {
        try (CameraSession session = open(Link.USB, FaultInjector.none(), false)) {
            assertThatThrownBy(start(session, SHORT, false)::await).hasMessageContaining("--unconfirmed");
            assertThat(emulator.timesReceived(WRITE_SDRAM)).isZero();

            start(session, SHORT, true).await();
            assertThat(emulator.body().sounds()).isEqualTo(SHORT.forCamera());
        }
    }

    @Test
    void nothingIsWrittenWhilePicturesAreUnsaved() {
        emulator.takePictures(1);

        assertThatThrownBy(() -> send(SHORT)).isInstanceOf(UnsavedEntriesException.class);
        assertThat(emulator.timesReceived(WRITE_SDRAM)).isZero();
    }

    @Test
    void nothingIsWrittenIfTheBankDoesNotFitOrWouldCoverAnEntry() throws IOException {
        emulator.body().recordMemo(new byte[(2 << 20) - 1000], MemoMarking.NO_GEOMETRY);
        MemoRolls.save(emulator, library);

        assertThatThrownBy(() -> send(bankOf(191)))
                .hasMessageContaining("not fit a 16 Mbit")
                .hasMessageContaining("0.81 s");
        assertThatThrownBy(() -> send(SHORT)).hasMessageContaining("leave no room");
        assertThat(emulator.timesReceived(WRITE_SDRAM)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"SDRAM_WRITE_REFUSED", "SDRAM_WRITE_IGNORED"})
    void aCameraThatFailsTheTrialWriteIsSentNothingMore(Quirk quirk) {
        emulator = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16).withQuirks(quirk));

        assertThatThrownBy(() -> send(SHORT))
                .hasMessageContaining("trial write")
                .hasMessageContaining("no sounds were sent");
        assertThat(emulator.timesReceived(WRITE_SDRAM)).isLessThanOrEqualTo(3);
    }

    @Test
    void memoryThatChangesUnderTheWritesFailsTheComparisonAndIsNeverPlayed() throws IOException {
        FaultInjector count = FaultInjector.none();
        send(SHORT, Link.USB, count);
        Runnable decay = () -> emulator.writeSdram((2 << 20) - 256 - 1100, new byte[4]);

        assertThatThrownBy(() -> send(SHORT, Link.USB, new FaultInjector(1).atTransfer(count.transfers() / 2, decay)))
                .hasMessageContaining("read back differently");
        assertThat(emulator.body().sounds()).isEqualTo(CameraSounds.NONE);
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void aNoisyLinkStillDeliversTheBank(Link link) throws IOException {
        FaultInjector faults = new FaultInjector(4).oneIn(400, List.of(Fault.FLIPPED_BYTE, Fault.TIMEOUT, Fault.STALL));

        send(bankOf(2), link, faults);

        assertThat(faults.strikes()).isGreaterThan(3);
        assertThat(emulator.body().sounds()).isEqualTo(bankOf(2).forCamera());
    }

    /** The camera has room for the bank or for one more entry, but not for both. */
    @Test
    void aMemoRecordedAtAnyMomentOfTheSendIsKeptWhole() throws IOException {
        FaultInjector count = FaultInjector.none();
        send(SHORT, Link.USB, count);
        byte[] memo = new byte[(2 << 20) - 300];
        for (long moment = 0; moment < count.transfers(); moment += 5) {
            emulator = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
            Runnable record = () -> emulator.body().recordMemo(memo, MemoMarking.NO_GEOMETRY);
            FaultInjector faults = new FaultInjector(1).atTransfer(moment, record);

            Throwable failure = catchThrowable(() -> send(SHORT, Link.USB, faults));

            assertThat(failure == null || failure instanceof CameraException)
                    .as("%s", failure)
                    .isTrue();
            byte[] kept = entryBytes().get(0);
            assertThat(Arrays.mismatch(kept, 0, kept.length, memo, 0, kept.length))
                    .as("at transfer %d", moment)
                    .isEqualTo(-1);
        }
    }

    @Test
    void cancellingLeavesTheBuzzerAndAllTheRoom() throws Exception {
        CompletableFuture<Job<?>> job = new CompletableFuture<>();
        try (CameraSession session = open(
                Link.USB, new FaultInjector(1).atTransfer(500, () -> job.join().cancel()), true)) {
            job.complete(start(session, bankOf(5), false));

            assertThatThrownBy(job.get()::await).isInstanceOf(CancelledException.class);
        }
        assertThat(emulator.body().sounds()).isEqualTo(CameraSounds.NONE);
        assertThat(emulator.body().picturesLeft()).isEqualTo(20);
    }
}
