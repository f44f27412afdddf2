package dev.dualcam.service.download;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollEditors;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts arriving entries into the right roll, on a thread of its own, unless the library already has them. */
final class RollSaver implements AutoCloseable {
    /** Enough to ride out a slow disk, and few enough to bound memory whatever a camera sends. */
    private static final int MOST_WAITING_ENTRIES = 12;

    private final RollEditors editors;
    private final Library library;
    private final RollCamera camera;
    private final List<Roll> cutShort;
    private final SavedEntries saved;
    private final DownloadRequest request;
    private final DownloadTotals totals;
    private final Worker writing = new Worker("saving");
    private final List<OpenRoll> open = new ArrayList<>();
    private boolean complete;

    RollSaver(
            Library library,
            RollCamera camera,
            List<Roll> rolls,
            SavedEntries saved,
            DownloadRequest request,
            DownloadTotals totals) {
        this(new RollEditors(), library, camera, rolls, saved, request, totals);
    }

    RollSaver(
            RollEditors editors,
            Library library,
            RollCamera camera,
            List<Roll> rolls,
            SavedEntries saved,
            DownloadRequest request,
            DownloadTotals totals) {
        this.editors = editors;
        this.library = library;
        this.camera = camera;
        this.cutShort = rolls.stream()
                .filter(roll -> !roll.isDeleted()
                        && !roll.manifest().finished()
                        && roll.manifest().origin() == Manifest.Origin.DOWNLOAD)
                .collect(Collectors.toCollection(ArrayList::new));
        this.saved = saved;
        this.request = request;
        this.totals = totals;
    }

    /** Throws if an earlier entry could not be written. */
    void save(int index, Entry entry, String thumbnailSha256) throws IOException {
        RollEntry.Source source = new RollEntry.Source(entry.header(), false, thumbnailSha256);
        request.onRead().accept(index, entry);
        writing.submit(() -> write(index, source, entry.bytes()), MOST_WAITING_ENTRIES);
    }

    void skip(int index, SavedEntries.Copy copy) throws IOException {
        writing.submit(() -> found(index, copy), MOST_WAITING_ENTRIES);
    }

    /** Notes that the pass reached the camera's last entry. */
    void complete() {
        complete = true;
    }

    /** Waits until all that has arrived is written and developed. */
    @Override
    public void close() throws IOException {
        boolean whole = false;
        try {
            writing.drain();
            whole = complete && totals.result().failures().isEmpty();
        } finally {
            closeAll(open.iterator(), whole);
        }
        if (whole) {
            cutShort.forEach(this::finishAbandoned);
        }
    }

    /**
     * A crash may have left a roll undeveloped whose camera has since been emptied. Trouble with it is no failure of
     * this download, or it would stand in the way of every erase from now on.
     */
    private void finishAbandoned(Roll roll) {
        DownloadTotals apart = new DownloadTotals();
        try {
            new OpenRoll(editors.of(library, roll).resume(request.output()), apart).close(true, true);
        } catch (IOException failure) {
            apart.failure(Failures.describe(failure));
        }
        DownloadResult result = apart.result();
        if (result.failures().isEmpty()) {
            result.rolls().forEach(totals::wroteTo);
            roll.items().stream()
                    .flatMap(item -> item.entries().stream())
                    .filter(entry -> !roll.hasOriginal(entry))
                    .findFirst()
                    .ifPresent(entry ->
                            totals.notice("In the earlier roll " + roll.name() + ", " + entry.file() + " is missing."));
        } else {
            totals.notice("Could not complete the earlier roll " + roll.name() + ". "
                    + result.failures().get(0));
        }
    }

    private void closeAll(Iterator<OpenRoll> rolls, boolean whole) throws IOException {
        if (rolls.hasNext()) {
            try {
                rolls.next().close(complete, whole);
            } finally {
                closeAll(rolls, whole);
            }
        }
    }

    private void write(int index, RollEntry.Source source, byte[] bytes) throws IOException {
        Optional<SavedEntries.Copy> copy = saved.claim(Sha256.of(bytes), index + 1);
        if (copy.isPresent()) {
            learnFromCamera(copy.get(), source);
            found(index, copy.get());
            return;
        }
        if (open.isEmpty() || !open.get(open.size() - 1).hasRoomFor(index + 1)) {
            open.add(
                    new OpenRoll(editors.newRoll(library, Manifest.Origin.DOWNLOAD, camera, request.output()), totals));
        }
        totals.saved(open.get(open.size() - 1).add(index + 1, source, bytes));
        request.onSaved().accept(index);
    }

    /** An entry in its own place in a roll that was cut short shows that this download is the rest of that one. */
    private void found(int index, SavedEntries.Copy copy) throws IOException {
        if (open.isEmpty() && copy.entry().number() == index + 1 && cutShort.remove(copy.roll())) {
            open.add(new OpenRoll(editors.of(library, copy.roll()).resume(request.output()), totals));
        }
        totals.alreadySaved();
        request.onSaved().accept(index);
    }

    /** Fills in a header that had to be guessed, or a thumbnail that will spare the next transfer. */
    private void learnFromCamera(SavedEntries.Copy copy, RollEntry.Source source) throws IOException {
        RollEntry.Source known = copy.entry().source().orElseThrow();
        boolean newThumbnail = known.header().equals(source.header())
                && !source.thumbnailSha256().isEmpty()
                && !source.thumbnailSha256().equals(known.thumbnailSha256());
        if (known.guessed() || newThumbnail) {
            try {
                editors.of(library, copy.roll()).correctSource(copy.entry(), source);
            } catch (FileSystemException readOnly) {
                totals.notice("Could not complete " + copy.roll().name() + ". " + Failures.describe(readOnly));
            }
        }
    }
}
