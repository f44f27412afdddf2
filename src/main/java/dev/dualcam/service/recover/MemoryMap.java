package dev.dualcam.service.recover;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a camera will say of its memory. Recovery must work when that is little, or nonsense.
 *
 * @param entries from start to end, the entries that are not deleted
 * @param deleted the places and headers that its table still holds beyond the index, less those with no exposure, which were never used
 */
record MemoryMap(Set<StillFormat> formats, Map<Integer, Integer> entries, Map<Placement, EntryHeader> deleted) {
    private static final int MOST_ENTRIES = 322;

    static MemoryMap read(Storage storage, Progress progress) throws IOException {
        Set<StillFormat> formats = EnumSet.allOf(StillFormat.class);
        Map<Integer, Integer> entries = new HashMap<>();
        Map<Placement, EntryHeader> deleted = new HashMap<>();
        try {
            StorageStatus status = storage.status();
            formats.removeIf(format -> format.fromVgaSensor() != status.format().fromVgaSensor());
            for (int index = 0; index < Math.max(MOST_ENTRIES, status.entryCount()); index++) {
                progress.checkCancelled();
                EntryHeader header = storage.header(index);
                long start = storage.address(index);
                boolean inside = start + header.sizeBytes() <= storage.memoryBytes();
                if (index < status.entryCount() && inside) {
                    entries.put((int) start, (int) (start + header.sizeBytes()));
                } else if (index >= status.entryCount()) {
                    if (!inside || header.sizeBytes() == 0) {
                        break;
                    }
                    if (header.format().isPresent() && !header.exposure().equals(Exposure.UNKNOWN)) {
                        deleted.put(new Placement((int) start, header.format().get()), revived(header));
                    }
                }
            }
        } catch (CameraException | LinkException endOfTable) {
            // Whatever was learnt before is still of use, and the dump needs the camera no more.
        }
        return new MemoryMap(formats, entries, deleted);
    }

    Set<Integer> entryEnds() {
        return Set.copyOf(entries.values());
    }

    boolean overlapsEntry(Placement place) {
        return entries.entrySet().stream()
                .anyMatch(entry -> entry.getKey() < place.end() && place.start() < entry.getValue());
    }

    private static EntryHeader revived(EntryHeader header) {
        return EntryHeader.of(
                header.format().orElseThrow(), header.exposure(), header.flags() & ~EntryHeader.FLAG_INVALID);
    }
}
