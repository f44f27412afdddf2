package dev.dualcam.service.recover;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.library.DeletedFiles;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the deleted pictures in a camera's memory, and saves them as a roll, with a dump of that memory. */
public final class Recovery {

    /** Of a search, and of a whole run. */
    private static final double READING_SHARE = 0.9;

    /**
     * What a recovery did.
     *
     * @param roll holds the dump even if it holds no picture
     * @param pictures how many were saved; each frame of a clip is one
     * @param leftOut how many more were found
     */
    public record Result(Roll roll, Path dump, int pictures, int leftOut) {}

    private final RollEditors editors;
    private final Library library;

    public Recovery(RollEditors editors, Library library) {
        this.editors = editors;
        this.library = library;
    }

    /** Searches, and saves what the library lacks or, if {@code all}, everything that was found. */
    public Result run(Camera camera, RollOutput output, boolean all, Progress progress) throws IOException {
        // Taken first, so that a library which cannot be written to fails before minutes of reading.
        try (LibraryLock unused = library.lock()) {
            Findings findings = search(camera, progress.part(0, READING_SHARE));
            List<Integer> wanted = all ? findings.everyIndex() : findings.unsavedIndexes();
            return save(findings, wanted, output, progress.part(READING_SHARE, 1));
        }
    }

    /** Changes nothing, in the camera or on disk. Entries that the camera still lists are left to a download. */
    public Findings search(Camera camera, Progress progress) throws IOException {
        Storage storage = camera.storage();
        progress.step("Reading the camera's memory");
        byte[] memory = storage.readMemory(0, storage.memoryBytes(), progress.part(0, READING_SHARE));
        progress.step("Looking for pictures");
        MemoryMap map = MemoryMap.read(storage, progress);
        SavedStretches saved = SavedStretches.in(memory, library, progress);
        List<Findings.Find> finds = PictureFinder.find(
                        memory, map.formats(), map.deleted().keySet(), map.entryEnds(), progress.part(READING_SHARE, 1))
                .stream()
                .filter(place -> !map.overlapsEntry(place))
                .map(place -> new Findings.Find(place, entryAt(place, memory, map)))
                .toList();
        return new Findings(RollCameras.of(camera), memory, finds, saved);
    }

    /** Saves these finds, and the dump. It needs no camera. */
    public Result save(Findings findings, List<Integer> indexes, RollOutput output, Progress progress)
            throws IOException {
        try (RollFiller filler = editors.newRoll(library, Manifest.Origin.RECOVERY, findings.camera(), output)) {
            Path dump = filler.attach(DeletedFiles.DUMP, findings.dump());
            List<RollFiller.Arrival> arrivals = new ArrayList<>();
            for (int index : indexes) {
                Entry entry = findings.entry(index);
                arrivals.add(new RollFiller.Arrival(
                        arrivals.size() + 1, new RollEntry.Source(entry.header(), true, ""), entry.bytes()));
            }
            filler.add(arrivals);
            return new Result(
                    filler.finish(progress),
                    dump,
                    indexes.size(),
                    findings.everyIndex().size() - indexes.size());
        }
    }

    private static Entry entryAt(Placement place, byte[] memory, MemoryMap map) {
        EntryHeader header = map.deleted().getOrDefault(place, EntryHeader.of(place.format(), Exposure.UNKNOWN, 0));
        return new Entry(header, Arrays.copyOfRange(memory, place.start(), place.end()));
    }
}
