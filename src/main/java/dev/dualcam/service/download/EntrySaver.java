package dev.dualcam.service.download;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollNames;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller.Arrival;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;

/** Puts arriving entries into the right roll, on a thread of its own, unless the library already has them. */
final class EntrySaver implements AutoCloseable {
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
    private final List<GrowingRoll> open = new ArrayList<>();
    private Queue<Arrival> waiting = new ConcurrentLinkedQueue<>();
    private Progress closing = Progress.NONE;
    private boolean complete;

    EntrySaver(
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
        waiting.add(
                new Arrival(index + 1, new RollEntry.Source(entry.header(), false, thumbnailSha256), entry.bytes()));
        Queue<Arrival> queue = waiting;
        writing.submit(() -> writeWaiting(queue), MOST_WAITING_ENTRIES);
    }

    void skip(int index, SavedEntries.Copy copy) throws IOException {
        // Later entries must not join an earlier batch, and so overtake this one.
        waiting = new ConcurrentLinkedQueue<>();
        writing.submit(() -> found(index + 1, copy), MOST_WAITING_ENTRIES);
    }

    /** Notes that the pass reached the camera's last entry, and where to report the developing that is left. */
    void complete(Progress developing) {
        complete = true;
        closing = developing;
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
            new GrowingRoll(editors.of(library, roll).fill(request.output()).resumed(), apart)
                    .close(true, true, Progress.NONE);
        } catch (IOException failure) {
            apart.failure(Failures.describe(failure));
        }
        DownloadResult result = apart.result();
        if (result.failures().isEmpty()) {
            result.rolls().forEach(totals::wroteTo);
            roll.items().stream()
                    .flatMap(item -> item.entries().stream())
                    .filter(entry -> !roll.files().hasOriginal(entry))
                    .findFirst()
                    .ifPresent(entry ->
                            totals.notice("In the earlier roll " + roll.name() + ", " + entry.file() + " is missing."));
        } else {
            totals.notice("Could not complete the earlier roll " + roll.name() + ". "
                    + result.failures().get(0));
        }
    }

    private void closeAll(Iterator<GrowingRoll> rolls, boolean whole) throws IOException {
        if (rolls.hasNext()) {
            try {
                rolls.next().close(complete, whole, closing);
            } finally {
                closeAll(rolls, whole);
            }
        }
    }

    /** When entries come faster than the disk takes them, several share one write of the manifest. */
    private void writeWaiting(Queue<Arrival> queue) throws IOException {
        List<Arrival> batch = new ArrayList<>();
        for (int left = queue.size(); left > 0; left--) {
            Arrival arrival = queue.remove();
            Optional<SavedEntries.Copy> copy = saved.claim(Sha256.of(arrival.bytes()), arrival.number());
            if (copy.isPresent()) {
                write(batch);
                learnFromCamera(copy.get(), arrival.source());
                found(arrival.number(), copy.get());
                continue;
            }
            if (open.isEmpty() || !open.get(open.size() - 1).hasRoomFor(arrival.number())) {
                write(batch);
                open.add(new GrowingRoll(
                        editors.newRoll(library, Manifest.Origin.DOWNLOAD, camera, request.output()), totals));
            }
            batch.add(arrival);
        }
        write(batch);
    }

    /** Leaves the batch empty. */
    private void write(List<Arrival> batch) throws IOException {
        if (!batch.isEmpty()) {
            for (RollEntry entry : open.get(open.size() - 1).add(List.copyOf(batch))) {
                totals.saved(entry);
                request.onSaved().accept(entry.number() - 1);
            }
            batch.clear();
        }
    }

    /** An entry in its own place in a roll that was cut short shows that this download is the rest of that one. */
    private void found(int number, SavedEntries.Copy copy) throws IOException {
        if (open.isEmpty() && copy.entry().number() == number && cutShort.remove(copy.roll())) {
            RollEditor editor = editors.of(library, copy.roll());
            rename(editor, copy.roll());
            open.add(new GrowingRoll(editor.fill(request.output()).resumed(), totals));
        }
        totals.alreadySaved();
        request.onSaved().accept(number - 1);
    }

    /** A roll that is carried on takes the name that a new one would have had. */
    private void rename(RollEditor editor, Roll roll) {
        String name = request.output().rollName();
        try {
            if (!name.isBlank() && !RollNames.title(name).equals(roll.title())) {
                editor.rename(name).await();
            }
        } catch (IOException failure) {
            totals.notice("Could not rename " + roll.title() + ". " + Failures.describe(failure));
        }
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
