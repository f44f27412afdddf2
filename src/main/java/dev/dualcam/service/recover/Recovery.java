package dev.dualcam.service.recover;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.util.Arrays;

/** Reads a camera's whole memory, keeps the dump, and saves the deleted pictures in it as a roll. */
public final class Recovery {
    public static final String DUMP_NAME = "sdram.dump";

    private static final double READING_SHARE = 0.8;
    private static final double SEARCHING_SHARE = 0.1;

    /** The new roll, which holds the dump even if it holds no picture. */
    public record Result(Roll roll, int pictures) {}

    private final Library library;

    public Recovery(Library library) {
        this.library = library;
    }

    /** Changes nothing in the camera. Pictures that it still lists are left to a download. */
    public Result run(Camera camera, RollOutput output, Progress progress) throws IOException {
        Storage storage = camera.storage();
        try (LibraryLock unused = library.lock()) {
            progress.step("Reading the camera's memory");
            byte[] memory = storage.readMemory(0, storage.memoryBytes(), progress.part(0, READING_SHARE));
            try (RollWriter writer = library.newRoll(Manifest.Origin.RECOVERY, RollCameras.of(camera))) {
                writer.attach(DUMP_NAME, memory);
                progress.step("Looking for pictures");
                MemoryMap map = MemoryMap.read(storage, progress);
                int pictures = 0;
                for (Placement place :
                        PictureFinder.find(memory, map.formats(), map.deleted().keySet(), map.entryEnds(), progress)) {
                    if (!map.overlapsEntry(place)) {
                        writer.add(
                                ++pictures, source(place, map), Arrays.copyOfRange(memory, place.start(), place.end()));
                    }
                }
                Progress developing = progress.part(READING_SHARE + SEARCHING_SHARE, 1);
                return new Result(RollDeveloper.developAndFinish(writer, output, developing), pictures);
            }
        }
    }

    private static RollEntry.Source source(Placement place, MemoryMap map) {
        EntryHeader remembered = map.deleted().get(place);
        return remembered == null
                ? new RollEntry.Source(EntryHeader.of(place.format(), Exposure.UNKNOWN, 0), true, "")
                : new RollEntry.Source(remembered, true, "");
    }
}
