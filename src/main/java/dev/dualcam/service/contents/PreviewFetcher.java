package dev.dualcam.service.contents;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.EntryKind;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import dev.dualcam.service.safety.EntryReads;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Fetches a preview of each item, as cheaply as the link allows. */
public final class PreviewFetcher {
    private final Storage storage;
    private final boolean monochrome;
    private final SavedEntries saved;

    private PreviewFetcher(Camera camera, Library library) throws IOException {
        this.storage = camera.storage();
        this.monochrome = camera.identity().monochrome();
        this.saved = SavedEntries.in(library);
    }

    /** Hands each preview over as it arrives, on the camera's thread. An unreadable item gets an empty one. */
    public static void fetch(
            Camera camera, Library library, List<CameraItem> items, Consumer<Preview> each, Progress progress)
            throws IOException {
        PreviewFetcher previews = new PreviewFetcher(camera, library);
        for (int i = 0; i < items.size(); i++) {
            CameraItem item = items.get(i);
            try {
                each.accept(previews.fetch(item, progress));
            } catch (CameraException | LinkException failure) {
                EntryReads.requireAlive(previews.storage, failure);
                each.accept(new Preview(item, Optional.empty(), Optional.empty(), item.entryCount()));
            }
            progress.update((i + 1.0) / items.size());
        }
    }

    private Preview fetch(CameraItem item, Progress progress) throws IOException {
        Optional<Entry> shown = Optional.empty();
        int savedEntries = 0;
        for (int i = 0; i == savedEntries && i < item.entryCount(); i++) {
            progress.checkCancelled();
            int index = item.firstIndex() + i;
            Optional<Entry> fetched = storage.transfersAreChecked()
                    ? Optional.of(storage.read(index, Progress.NONE))
                    : item.header().format().isPresent() ? storage.thumbnail(index) : Optional.empty();
            shown = i == 0 ? fetched : shown;
            savedEntries += isSaved(item.headers().get(i), fetched) ? 1 : 0;
        }
        Optional<RawFrame> frame = shown.filter(entry -> item.header().format().isPresent())
                .filter(entry -> entry.bytes().length
                        >= (long) entry.header().width() * entry.header().height())
                .map(entry -> WireOrder.unshuffle(
                        entry.bytes(), entry.header().width(), entry.header().height(), monochrome));
        return new Preview(
                item, frame, shown.filter(entry -> item.kind() == ItemKind.MEMO), item.entryCount() - savedEntries);
    }

    private boolean isSaved(EntryHeader header, Optional<Entry> fetched) {
        Optional<String> hash = fetched.map(entry -> Sha256.of(entry.bytes()));
        if (storage.transfersAreChecked()) {
            return hash.filter(saved::holds).isPresent();
        }
        // A memo has no thumbnail, but its length to the byte is nearly as telling.
        return saved.likelyContent(header, hash.orElse("")).filter(saved::holds).isPresent()
                && (hash.isPresent() || header.kind() == EntryKind.MEMO);
    }
}
