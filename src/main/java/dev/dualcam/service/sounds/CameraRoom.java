package dev.dualcam.service.sounds;

import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import java.io.IOException;

/** How much of a camera's memory its entries take, from which follows what a bank would leave of the rest. */
public record CameraRoom(StorageStatus status, long usedBytes) {
    /** For the camera's thread. */
    public static CameraRoom of(Storage storage) throws IOException {
        StorageStatus status = storage.status();
        int last = status.entryCount() - 1;
        return new CameraRoom(
                status,
                last < 0 ? 0 : storage.address(last) + storage.header(last).sizeBytes());
    }

    /**
     * The pictures that could still be taken once the bank is sent. Stored entries shift the rounding, so this may fall
     * by one more, or one fewer, than an empty camera's capacity does.
     */
    public int picturesLeftBeside(BankCost cost) {
        return ProvisionalSoundLayout.picturesThatFit(
                status.format(), status.memoryBytes(), usedBytes + cost.footprintBytes());
    }
}
