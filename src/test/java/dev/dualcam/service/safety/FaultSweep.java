package dev.dualcam.service.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** One download-and-erase with seeded faults, and then a second with none. Says what, if anything, went wrong. */
final class FaultSweep {
    private static final List<Entry> CONTENTS =
            List.of(Entries.picture(StillFormat.QCIF, 1), Entries.memo(64 * 90, 2), Entries.memo(5513, 3));
    private static final List<Quirk> QUIRKS =
            List.of(Quirk.JUNK_PACKET, Quirk.REFUSAL_TIMES_OUT, Quirk.GARBLED_UPLOAD_REPLY, Quirk.CHECKSUM_COUNTS_ETX);
    private static final List<Fault> FAULTS = List.of(Fault.values());
    private static final List<FailingDisk.Failure> DISK_FAILURES = List.of(FailingDisk.Failure.values());
    private static final int WRITES_IN_A_CLEAN_RUN = 9;

    /** What a run came to. {@code loss} is empty if nothing was lost. */
    record Outcome(int strikes, boolean cutShort, String loss) {}

    private final Wire wire;
    private final Function<Library, Gate> gate;
    private final Path scratch;
    private final long transfers;
    private final long bytes;

    FaultSweep(Wire wire, Function<Library, Gate> gate, Path scratch) throws IOException {
        this.wire = wire;
        this.gate = gate;
        this.scratch = scratch;
        FaultInjector counting = FaultInjector.none();
        attempt(Wire.holding(CONTENTS), counting, new Library(scratch.resolve("clean")));
        this.transfers = counting.transfers();
        this.bytes = counting.bytes();
    }

    Outcome run(long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Stv0680Emulator emulator = Wire.holding(
                CONTENTS,
                QUIRKS.stream().filter(quirk -> random.nextInt(4) == 0).toArray(Quirk[]::new));
        emulator.body().setLowResolution(true);
        List<String> taken = new ArrayList<>(Entries.hashes(CONTENTS));
        FaultInjector faults = new FaultInjector(seed);
        FailingDisk disk = new FailingDisk();
        int kind = (int) (seed % (FAULTS.size() + 2));
        if (kind == FAULTS.size()) {
            faults.atTransfer(random.nextLong(transfers), () -> {
                List<Entry> after = emulator.takePictures(1).entries();
                taken.add(Sha256.of(after.get(after.size() - 1).bytes()));
            });
        } else if (kind > FAULTS.size()) {
            disk.failAt(random.nextInt(WRITES_IN_A_CLEAN_RUN), DISK_FAILURES.get(random.nextInt(DISK_FAILURES.size())));
        } else {
            strike(faults, FAULTS.get(kind), random);
            for (int more = random.nextInt(3); more > 0; more--) {
                strike(faults, FAULTS.get(random.nextInt(FAULTS.size())), random);
            }
        }
        Path folder = scratch.resolve("run " + seed);
        boolean done = attempt(emulator, faults, new Library(folder, disk, Clock.systemUTC()));
        int strikes = faults.strikes() + disk.strikes();
        List<String> kept = new ArrayList<>(Entries.hashesOnDisk(folder));
        kept.addAll(Entries.hashes(emulator.entries()));
        if (!kept.containsAll(taken)) {
            return new Outcome(strikes, !done, wire + " seed " + seed + " lost an entry");
        }
        emulator.cable().unplug();
        emulator.cable().plugIn();
        assertThat(attempt(emulator, FaultInjector.none(), new Library(folder)))
                .as("%s seed %d: the second run", wire, seed)
                .isTrue();
        assertFinished(emulator, folder, taken, wire + " seed " + seed);
        return new Outcome(strikes, !done, "");
    }

    /** By transfer, so that short commands get their share, or by byte, so that bulk data does. */
    private void strike(FaultInjector faults, Fault fault, SplittableRandom random) {
        if (random.nextBoolean()) {
            faults.atTransfer(random.nextLong(transfers), fault);
        } else {
            faults.atByte(random.nextLong(bytes), fault);
        }
    }

    private boolean attempt(Stv0680Emulator emulator, FaultInjector faults, Library library) {
        try (Camera camera = wire.open(emulator, faults)) {
            return new Downloader(library, gate.apply(library))
                    .downloadAndErase(camera, Quick.EVERYTHING, Progress.NONE)
                    .failures()
                    .isEmpty();
        } catch (IOException expected) {
            return false;
        }
    }

    private static void assertFinished(Stv0680Emulator emulator, Path folder, List<String> taken, String run)
            throws IOException {
        assertThat(emulator.entries()).as(run).isEmpty();
        assertThat(Entries.hashesOnDisk(folder)).as(run).containsExactlyInAnyOrderElementsOf(taken);
        assertThat(Entries.files(folder)).as(run).noneMatch(DurableFiles::isPartial);
        for (Roll roll : new Library(folder).scan().rolls()) {
            assertThat(roll.manifest().finished()).as(run).isTrue();
            assertThat(roll.items())
                    .as(run)
                    .allMatch(item -> roll.developedFile(item).isPresent());
        }
    }
}
