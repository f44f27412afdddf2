package dev.dualcam.service.safety;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Closes the last gap. The shutter may be pressed between the final look at a camera and the command that erases it,
 * and no protocol can prevent that. But erasing only rewinds an index, so a picture that slipped in shows as a change
 * in the free memory after the last entry, and can still be read from there.
 */
final class SlotWatch {
    /** Enough to reach into the next slot, even if slots start on round addresses. */
    private static final int WATCHED_BYTES = 1024;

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
            long end = storage.address(entryCount - 1)
                    + storage.header(entryCount - 1).sizeBytes();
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
        if (Arrays.equals(before, EntryReads.confirmedMemory(storage, address, WATCHED_BYTES))) {
            return Optional.empty();
        }
        StillFormat format = storage.status().format();
        byte[] bytes = EntryReads.confirmedMemory(storage, start(), format.sizeBytes());
        return Optional.of(new Entry(EntryHeader.of(format, Exposure.UNKNOWN, 0), bytes));
    }

    /** A camera may remember where a deleted entry lay. If not, it lies straight after the one before. */
    private int start() throws IOException {
        try {
            long listed = storage.address(index);
            return listed >= address && listed < address + WATCHED_BYTES ? (int) listed : address;
        } catch (CameraException forgotten) {
            return address;
        }
    }
}
