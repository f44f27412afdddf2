package dev.dualcam.service.contents;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Runs;
import dev.dualcam.library.ItemKind;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a camera holds, by its headers alone. */
public record CameraContents(StorageStatus status, List<CameraItem> items) {
    private static final EntryHeader UNREADABLE = new EntryHeader(0, 0, 0, Exposure.UNKNOWN, 0);

    public CameraContents {
        items = List.copyOf(items);
    }

    /** An entry whose header the camera refuses is listed as unknown, and does not stop the rest. */
    public static CameraContents read(Storage storage, Progress progress) throws IOException {
        StorageStatus status = storage.status();
        List<EntryHeader> headers = new ArrayList<>();
        for (int index = 0; index < status.entryCount(); index++) {
            progress.checkCancelled();
            try {
                headers.add(storage.header(index));
            } catch (CameraException refused) {
                headers.add(UNREADABLE);
            }
        }
        List<CameraItem> items = new ArrayList<>();
        int index = 0;
        for (List<EntryHeader> run : Runs.of(headers, EntryHeader::continuesClip)) {
            items.add(new CameraItem(index, run));
            index += run.size();
        }
        return new CameraContents(status, items);
    }

    /** The newest picture, whole clip or memo. */
    public Optional<CameraItem> last() {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(items.size() - 1));
    }

    public long count(ItemKind kind) {
        return items.stream().filter(item -> item.kind() == kind).count();
    }
}
