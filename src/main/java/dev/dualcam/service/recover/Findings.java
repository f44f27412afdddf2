package dev.dualcam.service.recover;

import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Entry;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** A dump of a camera's memory, and the deleted entries in it, indexed in order of address. None of it is on disk. */
public final class Findings {

    record Find(Placement place, Entry entry) {}

    private final RollCamera camera;
    private final byte[] dump;
    private final List<Find> finds;
    private final List<SaveStatus> statuses;

    Findings(RollCamera camera, byte[] dump, List<Find> finds, SavedStretches saved) {
        this.camera = camera;
        this.dump = dump;
        this.finds = List.copyOf(finds);
        this.statuses = finds.stream().map(find -> saved.statusOf(find.place())).toList();
    }

    /** The same finds, compared with a library as it is at this moment. */
    public Findings comparedWith(Library library, Progress progress) throws IOException {
        return new Findings(camera, dump, finds, SavedStretches.in(dump, library, progress));
    }

    public RollCamera camera() {
        return camera;
    }

    /** Frames make a clip only where the camera's table still says so. */
    public List<CameraItem> items() {
        return CameraItem.group(
                finds.stream().map(find -> find.entry().header()).toList());
    }

    public Entry entry(int index) {
        return finds.get(index).entry();
    }

    public SaveStatus statusOf(CameraItem item) {
        return item.indexes().stream().map(statuses::get).reduce(SaveStatus.SAVED, SaveStatus::orLessSafe);
    }

    public List<Integer> everyIndex() {
        return IntStream.range(0, finds.size()).boxed().toList();
    }

    public List<Integer> unsavedIndexes() {
        return everyIndex().stream()
                .filter(index -> !statuses.get(index).isSaved())
                .toList();
    }

    byte[] dump() {
        return dump;
    }
}
