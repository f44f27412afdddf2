package dev.dualcam.service.safety;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Closes the last gap. The shutter may be pressed between the final look at a camera and the command that erases it,
 * and no protocol can prevent that. But erasing only rewinds an index, so a picture that slipped in shows as a change
 * in the free memory after the last entry, and can still be read from there.
 */
final class SlotWatch {
    /** Enough to reach into the next slot, even if slots start on round addresses. */
    private static final int WATCHED_BYTES = 1024;
    /** An SDRAM word, the padding of a picture, and an SDRAM row. */
    private static final List<Integer> LIKELY_ALIGNMENTS = List.of(2, 8, 512);

    private final Storage storage;
    private final int index;
    private final int address;
    private final byte[] before;

    private SlotWatch(Storage storage, int index, int address) throws IOException {
        this.storage = storage;
        this.index = index;
        this.address = address;
        this.before = EntryReads.confirmedMemory(storage, address, WATCHED_BYTES);
    }

    /** Empty if the camera has no room for another picture, or will not show its memory. */
    static Optional<SlotWatch> begin(Storage storage, int entryCount) throws IOException {
        try {
            long end = endOf(storage, entryCount - 1);
            return end + WATCHED_BYTES > storage.memoryBytes()
                    ? Optional.empty()
                    : Optional.of(new SlotWatch(storage, entryCount, (int) end));
        } catch (CameraException | LinkException failure) {
            EntryReads.requireAlive(storage, failure);
            return Optional.empty();
        }
    }

    /** The picture that was taken since {@link #begin}, if one was. */
    Optional<Entry> latePicture() throws IOException {
        int firstChange = Arrays.mismatch(before, EntryReads.confirmedMemory(storage, address, WATCHED_BYTES));
        if (firstChange < 0) {
            return Optional.empty();
        }
        EntryHeader header = storage.nextPictureHeader();
        byte[] bytes = EntryReads.confirmedMemory(storage, start(address + firstChange), (int) header.sizeBytes());
        // A picture taken just after the erase is still in the camera, and may reach into the watched memory.
        int count = storage.status().entryCount();
        return count > 0 && endOf(storage, count - 1) > address + firstChange
                ? Optional.empty()
                : Optional.of(new Entry(header, bytes));
    }

    private static long endOf(Storage storage, int index) throws IOException {
        return storage.address(index) + storage.header(index).sizeBytes();
    }

    /** A camera may remember where a deleted entry lay. If not, it starts at the last round address before the change. */
    private int start(int firstChanged) throws IOException {
        int likely = LIKELY_ALIGNMENTS.stream()
                .mapToInt(alignment -> address + Math.floorMod(-address, alignment))
                .filter(rounded -> rounded <= firstChanged)
                .max()
                .orElse(address);
        try {
            long listed = storage.address(index);
            return listed >= address && listed <= firstChanged ? (int) listed : likely;
        } catch (CameraException forgotten) {
            return likely;
        }
    }
}
