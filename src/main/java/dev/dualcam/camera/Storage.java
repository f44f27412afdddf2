package dev.dualcam.camera;

import dev.dualcam.common.Progress;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.io.IOException;
import java.util.Optional;

/** A camera's memory: entries numbered from 0, last in, first out. */
public interface Storage extends Capability {
    /** Like every command here, it waits for a busy camera. */
    StorageStatus status() throws IOException;

    /** For polling: empty while the camera is busy. It never waits for the camera, nor interrupts it. */
    default Optional<StorageStatus> statusIfIdle() throws IOException {
        return Optional.of(status());
    }

    /** The size and geometry that a picture taken now would have. */
    default EntryHeader nextPictureHeader() throws IOException {
        return EntryHeader.of(status().format(), Exposure.UNKNOWN, 0);
    }

    int memoryBytes();

    EntryHeader header(int index) throws IOException;

    Entry read(int index, Progress progress) throws IOException;

    /** The camera's own small version of a picture, which it offers only on serial. */
    Optional<Entry> thumbnail(int index) throws IOException;

    /** False where bulk data has no checksum, so that only two reads that agree can be trusted. */
    boolean transfersAreChecked();

    /** Where an entry starts in memory. */
    long address(int index) throws IOException;

    byte[] readMemory(int address, int length, Progress progress) throws IOException;

    /** Takes a picture into the next free slot, as the shutter button does, and returns its index. */
    int takePicture() throws IOException;

    /** Deletes every entry from {@code entryCount} on. */
    void rewindTo(int entryCount, ErasePermit permit) throws IOException;
}
