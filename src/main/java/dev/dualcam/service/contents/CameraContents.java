package dev.dualcam.service.contents;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.Progress;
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

    public static CameraContents read(Storage storage, Progress progress) throws IOException {
        StorageStatus status = storage.status();
        return new CameraContents(status, CameraItem.group(headers(storage, status.entryCount(), progress)));
    }

    /** An entry whose header the camera refuses is listed as unknown, and does not stop the rest. */
    static List<EntryHeader> headers(Storage storage, int count, Progress progress) throws IOException {
        List<EntryHeader> headers = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            progress.checkCancelled();
            try {
                headers.add(storage.header(index));
            } catch (CameraException refused) {
                headers.add(UNREADABLE);
            }
        }
        return headers;
    }

    /** One for each entry, by index. */
    List<EntryHeader> headers() {
        return items.stream().flatMap(item -> item.headers().stream()).toList();
    }

    /** The newest picture, whole clip or memo. */
    public Optional<CameraItem> last() {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(items.size() - 1));
    }

    public long count(ItemKind kind) {
        return items.stream().filter(item -> item.kind() == kind).count();
    }
}
