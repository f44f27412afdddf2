package dev.dualcam.service.safety;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.util.Optional;

/** Deletes entries from a camera, through the gate. */
public final class Eraser {
    /**
     * What was deleted.
     *
     * @param rescued a roll with the picture that was taken at the very moment of erasing, if one was
     */
    public record Result(int erasedEntries, Optional<Roll> rescued) {
        public Optional<String> notice() {
            return rescued.map(
                    roll -> "A picture was taken just as the camera was erased. It is saved in " + roll.folder() + ".");
        }
    }

    private final Library library;
    private final Gate gate;

    public Eraser(Library library) {
        this(library, Gate.of(library));
    }

    public Eraser(Library library, Gate gate) {
        this.library = library;
        this.gate = gate;
    }

    /** To delete the last picture, clip or memo, start from the first index of that item. */
    public Result erase(Camera camera, Erasure erasure, Progress progress) throws IOException {
        Storage storage = camera.storage();
        ErasePermit permit = gate.open(camera, erasure, progress);
        int doomed = permit.entryCount() - erasure.firstEntry();
        if (doomed <= 0) {
            return new Result(0, Optional.empty());
        }
        progress.step("Erasing");
        Optional<SlotWatch> watch = SlotWatch.begin(storage, permit.entryCount());
        storage.rewindTo(erasure.firstEntry(), permit);
        Optional<Roll> rescued = watch.isEmpty() ? Optional.empty() : rescue(camera, watch.get());
        int left = storage.status().entryCount();
        if (rescued.isEmpty() && left >= permit.entryCount()) {
            throw new CameraException(
                    "The camera was told to erase, but holds " + Quantities.count(left, "entry", "entries")
                            + ". Leave its buttons alone and try again, or clear it with them.");
        }
        progress.update(1);
        return new Result(doomed, rescued);
    }

    private Optional<Roll> rescue(Camera camera, SlotWatch watch) throws IOException {
        try {
            Optional<Entry> late = watch.latePicture();
            if (late.isEmpty()) {
                return Optional.empty();
            }
            try (RollEditors editors = new RollEditors();
                    RollFiller roll = editors.newRoll(
                            library, Manifest.Origin.RECOVERY, RollCameras.of(camera), RollOutput.DEFAULT)) {
                roll.add(
                        1,
                        new RollEntry.Source(late.get().header(), true, ""),
                        late.get().bytes());
                return Optional.of(roll.finish(Progress.NONE));
            }
        } catch (IOException failure) {
            throw new CameraException(
                    "The camera was erased, but the check after it failed. If you pressed the shutter just now, use"
                            + " recover. " + Failures.describe(failure),
                    failure);
        }
    }
}
