package dev.dualcam.service.contents;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.safety.EntryReads;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads enough of each entry for a tile and a badge: all of it on USB, and as little as will do on serial. */
public final class PreviewFetcher {

    private final Storage storage;
    private final SeenEntries seen;
    private final Progress progress;
    private final Progress silent;

    /** For one job on the camera's thread, which calls {@link #list} and then perhaps the others, in their order. */
    public PreviewFetcher(Storage storage, SeenEntries seen, Progress progress) {
        this.storage = storage;
        this.seen = seen;
        this.progress = progress;
        this.silent = progress.part(0, 0);
    }

    /** Reads the headers. */
    public CameraContents list() throws IOException {
        CameraContents contents = CameraContents.read(storage, progress);
        seen.compareHeaders(contents.headers());
        return contents;
    }

    /** Makes sure that what was read in earlier jobs is still in the camera. */
    public void confirm() throws IOException {
        seen.compareNewest(storage, silent);
    }

    /** Reads a picture or a clip's first frame whole, for a closer look. Only this reports how far it is. */
    public void fetchWhole(CameraItem item) throws IOException {
        if (seen.at(item.firstIndex()).flatMap(SeenEntry::whole).isEmpty()) {
            read(item.firstIndex(), item.header(), true, progress);
        }
    }

    /** Reads what has not been seen: first what the tiles show, and then what the badges still need. */
    public void fetch(CameraContents contents, SavedCheck library) throws IOException {
        List<EntryHeader> headers = contents.headers();
        for (CameraItem item : contents.items()) {
            glance(item.firstIndex(), item.header());
        }
        for (int index = 0; index < headers.size(); index++) {
            glance(index, headers.get(index));
        }
        for (int index = 0; index < headers.size(); index++) {
            if (library.needsWhole(seen.at(index).orElseThrow())) {
                read(index, headers.get(index), true, silent);
            }
        }
    }

    private void glance(int index, EntryHeader header) throws IOException {
        if (seen.at(index).isEmpty()) {
            read(index, header, storage.transfersAreChecked(), silent);
        }
    }

    private void read(int index, EntryHeader header, boolean whole, Progress part) throws IOException {
        part.checkCancelled();
        try {
            if (whole) {
                Entry entry = storage.read(index, part);
                seen.update(index, header, before -> before.withWhole(entry));
                WarmUp.offer(entry);
            } else {
                Optional<Entry> thumbnail = header.isPicture() ? storage.thumbnail(index) : Optional.empty();
                seen.update(index, header, before -> before.withThumbnail(thumbnail));
            }
        } catch (CameraException | LinkException failure) {
            EntryReads.requireAlive(storage, failure);
            seen.update(index, header, SeenEntry::asUnreadable);
        }
    }
}
