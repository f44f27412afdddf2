package dev.dualcam.service.download;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.safety.EntryReads;
import dev.dualcam.service.safety.Erasure;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One pass over a camera's entries, on the camera's thread, which does nothing but keep the link busy. Hold the library's lock. */
final class DownloadPass {
    /** The rest of the progress is for the developing that is left. */
    private static final double TRANSFER_SHARE = 0.9;

    /** The same when most entries are in memory, and only have to be written. */
    private static final double WRITING_SHARE = 0.25;

    private final RollEditors editors;
    private final Library library;

    private final Camera camera;
    private final Storage storage;
    private final DownloadRequest request;
    private final Map<Integer, Erasure.Reading> confirmed;

    /** {@code confirmed} gains each entry on which two reads agreed, and spares a later pass from reading it again. */
    DownloadPass(
            RollEditors editors,
            Library library,
            Camera camera,
            DownloadRequest request,
            Map<Integer, Erasure.Reading> confirmed)
            throws IOException {
        this.editors = editors;
        this.library = library;

        this.camera = camera;
        this.storage = camera.storage();
        this.request = request;
        this.confirmed = confirmed;
    }

    DownloadResult run(Progress progress) throws IOException {
        if (request.seen().isPresent()) {
            request.seen().get().confirm(storage, progress.part(0, 0));
        }
        List<Integer> wanted = wanted(storage.status().entryCount());
        long inMemory =
                wanted.stream().filter(index -> seenWhole(index).isPresent()).count();
        double share = 2 * inMemory > wanted.size() ? WRITING_SHARE : TRANSFER_SHARE;
        Progress transfer = progress.part(0, share);
        DownloadTotals totals = new DownloadTotals();
        List<Roll> rolls = editors.repair(library, totals::notice);
        SavedEntries saved = new SavedEntries(rolls);
        try (EntrySaver saver =
                new EntrySaver(editors, library, RollCameras.of(camera), rolls, saved, request, totals)) {
            for (int i = 0; i < wanted.size(); i++) {
                progress.checkCancelled();
                progress.step("Entry " + (i + 1) + " of " + wanted.size());
                int index = wanted.get(i);
                try {
                    fetch(index, saved, saver, transfer.part((double) i / wanted.size(), (i + 1.0) / wanted.size()));
                } catch (CameraException | LinkException failure) {
                    EntryReads.requireAlive(storage, failure);
                    totals.failure(EntryReads.describeUnreadable(index, failure));
                }
            }
            progress.step("Developing");
            saver.complete(progress.part(share, 1));
        }
        progress.update(1);
        return totals.result();
    }

    private List<Integer> wanted(int count) throws BadInputException {
        if (request.only().isEmpty()) {
            return IntStream.range(0, count).boxed().toList();
        }
        List<Integer> wanted = request.only().get().stream().sorted().toList();
        for (int index : wanted) {
            if (index < 0 || index >= count) {
                throw new BadInputException("The camera has no entry " + (index + 1) + ": it holds "
                        + Quantities.count(count, "entry", "entries") + ".");
            }
        }
        return wanted;
    }

    private void fetch(int index, SavedEntries saved, EntrySaver saver, Progress progress) throws IOException {
        if (storage.transfersAreChecked()) {
            Optional<Entry> seen = seenWhole(index);
            saver.save(index, seen.isPresent() ? seen.get() : noted(index, storage.read(index, progress)), "");
            progress.update(1);
            return;
        }
        Optional<EntryHeader> header = headerIfAny(index);
        Optional<Entry> thumbnail = header.filter(EntryHeader::isPicture).isPresent()
                ? storage.thumbnail(index).filter(SeenEntry::isDistinctive)
                : Optional.empty();
        String thumbnailSha256 =
                thumbnail.map(small -> Sha256.of(small.bytes())).orElse("");
        // The thumbnail may stand in for a transfer, but before an erase only for one confirmed a moment ago.
        Optional<SavedEntries.Copy> copy = header.filter(any -> thumbnail.isPresent())
                .flatMap(known -> saved.likelyContent(known, thumbnailSha256))
                .filter(content -> !request.readTwice() || confirmedAs(index, content))
                .flatMap(content -> saved.claim(content, index + 1));
        if (copy.isPresent()) {
            saver.skip(index, copy.get());
        } else if (request.readTwice()) {
            Entry entry = EntryReads.confirmed(storage, index, saved, progress);
            confirmed.put(index, new Erasure.Reading(entry.header(), Sha256.of(entry.bytes())));
            saver.save(index, noted(index, entry), thumbnailSha256);
        } else {
            saver.save(index, noted(index, storage.read(index, progress)), thumbnailSha256);
        }
    }

    /** Never on serial, where what was seen is a thumbnail, or a single read that nothing has checked. */
    private Optional<Entry> seenWhole(int index) {
        return request.seen()
                .filter(any -> storage.transfersAreChecked())
                .flatMap(seen -> seen.at(index))
                .flatMap(SeenEntry::whole);
    }

    private Entry noted(int index, Entry entry) {
        request.seen().ifPresent(seen -> seen.add(index, entry));
        return entry;
    }

    private boolean confirmedAs(int index, String sha256) {
        Erasure.Reading reading = confirmed.get(index);
        return reading != null && reading.sha256().equals(sha256);
    }

    private Optional<EntryHeader> headerIfAny(int index) throws IOException {
        try {
            return Optional.of(storage.header(index));
        } catch (CameraException refused) {
            return Optional.empty();
        }
    }
}
