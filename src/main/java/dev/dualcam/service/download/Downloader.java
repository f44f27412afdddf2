package dev.dualcam.service.download;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.contents.SeenEntries;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.safety.Eraser;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Saves a camera's entries into a library and, if asked, empties the camera afterwards. */
public final class Downloader {
    /** The shutter works while the camera is plugged in, so there may be more to save by the time of the erase. */
    private static final int MOST_PASSES = 3;

    private final RollEditors editors;
    private final Library library;
    private final Gate gate;

    /** For a front in which nothing else edits rolls. */
    public Downloader(Library library) {
        this(new RollEditors(), library);
    }

    public Downloader(RollEditors editors, Library library) {
        this(editors, library, Gate.of(library));
    }

    /** With another gate, to show what the real one prevents. */
    public Downloader(Library library, Gate gate) {
        this(new RollEditors(), library, gate);
    }

    private Downloader(RollEditors editors, Library library, Gate gate) {
        this.editors = editors;
        this.library = library;
        this.gate = gate;
    }

    /** If this throws, whatever had arrived is saved all the same, and the next download carries on in that roll. */
    public DownloadResult download(Camera camera, DownloadRequest request, Progress progress) throws IOException {
        try (LibraryLock unused = library.lock()) {
            return new DownloadPass(editors, library, camera, request, new HashMap<>()).run(progress);
        }
    }

    /** Erases only if every entry in the camera, wanted or not, is then on disk; otherwise the result has a failure. */
    public DownloadResult downloadAndErase(Camera camera, DownloadRequest request, Progress progress)
            throws IOException {
        Eraser eraser = new Eraser(library, gate);
        return saveThen(
                camera, request, progress, (result, erasure, part) -> result.then(eraser.erase(camera, erasure, part)));
    }

    /** Saves everything, and returns the gate's permit for something that will empty the camera, such as video. */
    public ErasePermit downloadAndPermit(
            Camera camera, RollOutput output, Consumer<DownloadResult> report, Progress progress) throws IOException {
        List<ErasePermit> granted = new ArrayList<>();
        if (camera.capability(Storage.class).isEmpty()
                || camera.storage().status().entryCount() == 0) {
            return gate.open(camera, Erasure.all(), progress);
        }
        DownloadResult saved =
                saveThen(camera, DownloadRequest.everything(output), progress, (result, erasure, part) -> {
                    granted.add(gate.open(camera, erasure, part));
                    return result;
                });
        report.accept(saved);
        if (granted.isEmpty()) {
            throw new CameraException(String.join(" ", saved.failures()));
        }
        return granted.get(0);
    }

    private interface AtTheGate {
        DownloadResult act(DownloadResult soFar, Erasure erasure, Progress progress) throws IOException;
    }

    private DownloadResult saveThen(Camera camera, DownloadRequest request, Progress progress, AtTheGate action)
            throws IOException {
        // On USB the gate reads everything again. On serial the download does, and tells the gate what it saw.
        boolean checked = camera.storage().transfersAreChecked();
        double split = checked ? 0.5 : 0.95;
        Map<Integer, Erasure.Reading> confirmed = new HashMap<>();
        DownloadResult result = DownloadResult.NOTHING;
        try (LibraryLock unused = library.lock()) {
            for (int passes = 1; ; passes++) {
                DownloadPass pass = new DownloadPass(editors, library, camera, request.withReadTwice(true), confirmed);
                result = result.then(pass.run(progress.part(0, split)));
                if (!result.failures().isEmpty()) {
                    return result.withFailure("Nothing was erased, since not everything could be saved.");
                }
                try {
                    return action.act(result, Erasure.all().withConfirmed(confirmed), progress.part(split, 1));
                } catch (UnsavedEntriesException | CameraChangedException shut) {
                    if (passes == MOST_PASSES || request.only().isPresent()) {
                        return result.withFailure(Failures.describe(shut));
                    }
                    request.seen().ifPresent(SeenEntries::forgetAll);
                } catch (CameraException failure) {
                    return result.withFailure(Failures.describe(failure));
                } catch (LinkException failure) {
                    if (passes == MOST_PASSES || !failure.isTransient()) {
                        return result.withFailure("Everything is saved, but the camera may not have been erased. "
                                + Failures.describe(failure));
                    }
                }
            }
        }
    }
}
