package dev.dualcam.service.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.dualcam.camera.Camera;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.usb.UsbStack;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * For each seed: a download from a camera with seeded quirks and faults, and then a second with no faults. It runs in
 * virtual time on a file system in memory, so that a seed takes milliseconds however long the driver waits.
 */
final class FaultSweep {
    /** Small, for speed. The picture's size is unlisted; it and the first memo fill whole USB packets. */
    private static final List<Entry> CONTENTS = List.of(
            new Entry(
                    new EntryHeader(24 * 16, 24, 16, Exposure.UNKNOWN, 0),
                    Entries.memo(24 * 16, 1).bytes()),
            Entries.memo(64 * 64, 2),
            Entries.memo(1001, 3));

    private static final List<Quirk> QUIRKS = List.of(
            Quirk.JUNK_PACKET,
            Quirk.REFUSAL_TIMES_OUT,
            Quirk.GARBLED_UPLOAD_REPLY,
            Quirk.CHECKSUM_COUNTS_ETX,
            Quirk.LEFT_BUSY,
            Quirk.CLEAR_HALT_REFUSED,
            Quirk.FEW_COMMANDS,
            Quirk.UNLISTED_SIZE,
            Quirk.LONG_SILENCE,
            Quirk.SLOW_REPLIES,
            Quirk.JUNK_AND_LOST_PACKET,
            Quirk.EARLY_SETTING_LOST,
            Quirk.REPEATED_SETTING_REFUSED);

    /** These oblige the driver to cancel or reset, which also ends whatever the owner has just begun. */
    private static final Set<Quirk> NEED_A_CANCEL =
            Set.of(Quirk.LEFT_BUSY, Quirk.JUNK_AND_LOST_PACKET, Quirk.CHECKSUM_COUNTS_ETX, Quirk.LONG_SILENCE);

    private static final List<Fault> FAULTS = List.of(Fault.values());
    private static final List<UsbStack> STACKS = List.of(UsbStack.values());
    private static final List<Trial> TRIALS = List.of(Trial.values());
    private static final List<Mishap> MISHAPS = List.of(Mishap.values());
    private static final List<FailingDisk.Failure> DISK_FAILURES = List.of(FailingDisk.Failure.values());
    private static final Duration SELF_TIMER = Duration.ofSeconds(10);
    private static final int FILE_OPERATIONS_IN_A_CLEAN_RUN = 8;

    /** What is asked of the camera. A plain serial download is left out, since it cannot see a changed byte. */
    enum Trial {
        USB_DOWNLOAD(Wire.USB, false),
        USB_ERASE(Wire.USB, true),
        SERIAL_ERASE(Wire.SERIAL, true);

        private final Wire wire;
        private final boolean erases;

        Trial(Wire wire, boolean erases) {
            this.wire = wire;
            this.erases = erases;
        }
    }

    /** What goes wrong in a first run. The rest of the seeds have up to three faults on the link. */
    private enum Mishap {
        SHUTTER,
        OWNERS_TASK,
        FAILING_DISK,
        FILE_HELD_FOR_GOOD
    }

    /** What a seed came to. {@code problem} is empty if all was well. */
    record Outcome(boolean struck, boolean cutShort, String problem) {}

    private final Trial trial;
    private final Function<Library, Gate> gate;
    private final long transfers;
    private final long bytes;
    private final int writes;

    FaultSweep(Trial trial, Function<Library, Gate> gate) throws IOException {
        this.trial = trial;
        this.gate = gate;
        FaultInjector counting = FaultInjector.none();
        FailingDisk disk = new FailingDisk();
        try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
            attempt(
                    Wire.holding(CONTENTS),
                    counting,
                    UsbStack.LINUX,
                    new Library(memory.getPath("/library"), disk, Clock.systemUTC()));
        }
        this.transfers = counting.transfers();
        this.bytes = counting.bytes();
        this.writes = disk.writes();
    }

    /** Each seed belongs to one trial. There are three trials and ten kinds of fault, so every pair comes up. */
    boolean covers(long seed) {
        return TRIALS.get(Math.floorMod(seed, TRIALS.size())) == trial;
    }

    Outcome run(long seed) throws IOException {
        try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
            Run run = new Run(seed, memory.getPath("/library"));
            try (Closeable holds = PatientFiles.simulateHolds(run.folder, run.held::isHeld)) {
                run.play();
                return run.outcome("");
            } catch (AssertionError wrong) {
                return run.outcome(
                        trial + " seed " + seed + " " + run.stack + " " + run.quirks + ": " + wrong.getMessage());
            }
        }
    }

    /** Returns why the run did not finish, or nothing if it did. */
    private List<String> attempt(Stv0680Emulator emulator, FaultInjector faults, UsbStack stack, Library library) {
        try (Camera camera = trial.wire.open(emulator, faults, stack)) {
            Downloader downloader = new Downloader(library, gate.apply(library));
            DownloadResult result = trial.erases
                    ? downloader.downloadAndErase(camera, Quick.EVERYTHING, Progress.NONE)
                    : downloader.download(camera, Quick.EVERYTHING, Progress.NONE);
            return result.failures();
        } catch (IOException failure) {
            return List.of(failure.toString());
        }
    }

    private final class Run {
        private final SplittableRandom random;
        private final Path folder;
        private final Mishap mishap;
        private final List<Quirk> quirks;
        private final Stv0680Emulator emulator;
        private final VirtualTime time;
        private final List<Entry> taken = new ArrayList<>(CONTENTS);
        private final FaultInjector faults;
        private final FailingDisk disk = new FailingDisk();
        private final HeldFiles held;
        private final UsbStack stack;
        private final int kind;
        private boolean mustFinish;
        private boolean taskWasCut;
        private List<String> failures = List.of();

        Run(long seed, Path folder) {
            random = new SplittableRandom(seed);
            this.folder = folder;
            kind = Math.floorMod(seed, FAULTS.size() + MISHAPS.size());
            mishap = kind < FAULTS.size() ? null : MISHAPS.get(kind - FAULTS.size());
            // Without its SDRAM upload, a camera cannot show a picture taken in the instant before an erase.
            quirks = QUIRKS.stream()
                    .filter(quirk -> random.nextInt(4) == 0)
                    .filter(quirk -> quirk != Quirk.FEW_COMMANDS || mishap != Mishap.SHUTTER || !trial.erases)
                    .toList();
            emulator = Wire.holding(CONTENTS, quirks.toArray(Quirk[]::new));
            emulator.body().setLowResolution(true);
            time = (VirtualTime) emulator.ticker();
            faults = new FaultInjector(seed);
            held = new HeldFiles(random.nextInt(3) == 0 ? 1 + random.nextInt(20) : 0);
            stack = STACKS.get(random.nextInt(STACKS.size()));
        }

        Outcome outcome(String problem) {
            return new Outcome(faults.strikes() + disk.strikes() + held.strikes() > 0, !failures.isEmpty(), problem);
        }

        void play() throws IOException {
            plan();
            failures = attempt(emulator, faults, stack, new Library(folder, disk, Clock.systemUTC()));
            held.release();
            time.pause(SELF_TIMER);
            List<String> kept = new ArrayList<>(Entries.hashesOnDisk(folder));
            kept.addAll(Entries.hashes(emulator.entries()));
            assertThat(kept).as("lost an entry").containsAll(Entries.hashes(taken));
            assertThat(mustFinish ? failures : List.of()).as("gave up").isEmpty();
            assertThat(taskWasCut && Collections.disjoint(quirks, NEED_A_CANCEL))
                    .as("cut the owner's task short")
                    .isFalse();

            emulator.cable().unplug();
            emulator.cable().plugIn();
            assertThat(attempt(emulator, FaultInjector.none(), stack, new Library(folder)))
                    .as("the second run")
                    .isEmpty();
            assertFinished();
        }

        private void plan() {
            if (mishap == null) {
                strike(FAULTS.get(kind));
                int others = random.nextInt(3);
                // An erase is never repeated unasked, so one fault may rightly stop it.
                mustFinish = others == 0 && !trial.erases && FAULTS.get(kind) != Fault.UNPLUG;
                for (int more = others; more > 0; more--) {
                    strike(FAULTS.get(random.nextInt(FAULTS.size())));
                }
                return;
            }
            mustFinish = mishap == Mishap.SHUTTER || mishap == Mishap.OWNERS_TASK;
            switch (mishap) {
                case SHUTTER -> faults.atTransfer(random.nextLong(transfers), this::takePicture);
                case OWNERS_TASK -> faults.atTransfer(random.nextLong(transfers), this::recordMemo);
                case FAILING_DISK ->
                    disk.failAt(random.nextInt(writes), DISK_FAILURES.get(random.nextInt(DISK_FAILURES.size())));
                case FILE_HELD_FOR_GOOD -> held.holdForGood(random.nextInt(FILE_OPERATIONS_IN_A_CLEAN_RUN));
            }
        }

        /** By transfer, so that short commands get their share, or by byte, so that bulk data does. */
        private void strike(Fault fault) {
            if (random.nextBoolean()) {
                faults.atTransfer(random.nextLong(transfers), fault);
            } else {
                faults.atByte(random.nextLong(bytes), fault);
            }
        }

        /** Noise in place of a rendered scene, which would take longer than the rest of the run. */
        private void takePicture() {
            int extra = quirks.contains(Quirk.UNLISTED_SIZE) ? 2 : 0;
            int width = StillFormat.QCIF.storedWidth() + extra;
            int height = StillFormat.QCIF.storedHeight() + extra;
            int size = (width * height + 7) & ~7;
            store(new Entry(
                    new EntryHeader(size, width, height, Exposure.UNKNOWN, 0),
                    Entries.memo(size, 4).bytes()));
        }

        private void recordMemo() {
            emulator.body().setOccupied(true);
            time.after(SELF_TIMER, () -> {
                taskWasCut = !emulator.body().isOccupied();
                if (!taskWasCut) {
                    store(Entries.memo(5513, 5));
                    emulator.body().setOccupied(false);
                }
            });
        }

        private void store(Entry entry) {
            emulator.load(List.of(entry));
            taken.add(entry);
        }

        private void assertFinished() throws IOException {
            assertThat(Entries.hashes(emulator.entries())).isEqualTo(trial.erases ? List.of() : Entries.hashes(taken));
            assertThat(Entries.hashesOnDisk(folder)).containsExactlyInAnyOrderElementsOf(Entries.hashes(taken));
            assertThat(Entries.files(folder)).noneMatch(DurableFiles::isPartial);
            List<Roll> rolls = new Library(folder).scan().rolls();
            assertThat(rolls.stream().flatMap(roll -> roll.manifest().entries().stream()))
                    .extracting(entry -> entry.kind() + " " + entry.sha256())
                    .containsExactlyInAnyOrderElementsOf(taken.stream()
                            .map(entry -> ItemKind.of(entry.header()) + " " + Sha256.of(entry.bytes()))
                            .toList());
            for (Roll roll : rolls) {
                assertThat(roll.manifest().finished()).as("finished").isTrue();
                assertThat(roll.items())
                        .as("developed")
                        .allMatch(item -> item.kind() == ItemKind.UNKNOWN
                                || roll.files().developedFile(item).isPresent());
            }
        }
    }
}
