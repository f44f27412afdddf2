package dev.dualcam.camera;

import dev.dualcam.media.StillFormat;

/**
 * How full a camera is.
 *
 * @param entryCount the entries stored, which is also the index of the next one
 * @param capacity the entry count at which it will be full, if the rest are taken in {@code format}
 */
public record StorageStatus(int entryCount, int capacity, StillFormat format, int memoryBytes) {
    public int picturesLeft() {
        return Math.max(0, capacity - entryCount);
    }
}
