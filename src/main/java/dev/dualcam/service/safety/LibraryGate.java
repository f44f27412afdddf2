package dev.dualcam.service.safety;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.util.Optional;

/** Compares what the camera holds now with what the disk holds now. It trusts no memory of either. */
final class LibraryGate implements Gate {
    private final Library library;

    LibraryGate(Library library) {
        this.library = library;
    }

    @Override
    public ErasePermit open(Camera camera, Erasure erasure, Progress progress) throws IOException {
        Optional<Storage> memory = camera.capability(Storage.class);
        if (memory.isEmpty()) {
            return new ErasePermit(0);
        }
        Storage storage = memory.get();
        int count = storage.status().entryCount();
        if (count - erasure.firstEntry() > erasure.unsavedAccepted()) {
            int unsaved = countUnsaved(storage, erasure, count, progress);
            if (unsaved > erasure.unsavedAccepted()) {
                throw new UnsavedEntriesException(unsaved, library.folder());
            }
            if (storage.status().entryCount() != count) {
                throw new CameraChangedException();
            }
        }
        progress.checkCancelled();
        return new ErasePermit(count);
    }

    /**
     * The newest entry is always read afresh, and last. Entries leave a camera only from the end, so while that one is
     * unchanged, so are those before it.
     */
    private int countUnsaved(Storage storage, Erasure erasure, int count, Progress progress) throws IOException {
        SavedEntries saved = SavedEntries.in(library);
        int affected = count - erasure.firstEntry();
        int unsaved = 0;
        for (int done = 0; done < affected; done++) {
            int index = erasure.firstEntry() + done;
            progress.checkCancelled();
            progress.step("Checking " + (done + 1) + " of " + affected);
            Progress part = progress.part((double) done / affected, (done + 1.0) / affected);
            Erasure.Reading earlier =
                    index == count - 1 ? null : erasure.confirmed().get(index);
            try {
                boolean safe = (earlier != null && earlier.header().equals(storage.header(index)))
                        ? saved.holds(earlier.sha256())
                        : readsAsSaved(storage, index, saved, part);
                unsaved += safe ? 0 : 1;
            } catch (CameraException | LinkException failure) {
                EntryReads.requireAlive(storage, failure);
                unsaved++;
            }
        }
        return unsaved;
    }

    private static boolean readsAsSaved(Storage storage, int index, SavedEntries saved, Progress progress)
            throws IOException {
        if (saved.isEmpty()) {
            return false;
        }
        Entry entry = EntryReads.confirmed(storage, index, saved, progress);
        return saved.holds(Sha256.of(entry.bytes()));
    }
}
