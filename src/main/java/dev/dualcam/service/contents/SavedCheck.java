package dev.dualcam.service.contents;

import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.media.EntryHeader;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares what has been seen of a camera with a library, and remembers the answers. The library is read once, so make
 * a new check when it changes. Good for a badge, but no ground for erasing. Thread-safe.
 */
public final class SavedCheck {

    private record Index(SavedEntries saved, Set<EntryHeader> headers) {}

    private final Library library;
    private final Map<Sighting, Standing> answers = new ConcurrentHashMap<>();
    private volatile @Nullable Index index;

    /** Reads nothing yet. */
    public SavedCheck(Library library) {
        this.library = library;
    }

    /** Answers for each sighting that has no answer yet. It reads copies back from the disk. */
    public void compare(SeenEntries seen, Progress progress) throws IOException {
        Index known = index();
        for (Sighting sighting : seen.all()) {
            progress.checkCancelled();
            if (!answers.containsKey(sighting)) {
                answers.putIfAbsent(sighting, lookUp(sighting, known));
            }
        }
    }

    /** Notes that a download has just written this, or found it. */
    public void noteSaved(Sighting sighting) {
        answers.merge(sighting, Standing.SAVED, (before, now) -> before.isSaved() ? before : now);
    }

    /** The standing of the item's least safe entry, by the answers so far. It does not touch the disk. */
    public Standing standingOf(CameraItem item, SeenEntries seen) {
        Index known = index;
        Standing least = Standing.SAVED;
        for (int nth = 0; nth < item.entryCount(); nth++) {
            EntryHeader header = item.headers().get(nth);
            least = least.orLessSafe(seen.at(item.firstIndex() + nth)
                    .map(answers::get)
                    .orElse(known == null ? Standing.UNCHECKED : byHeader(header, known)));
        }
        return least;
    }

    /** Whether only the whole entry can tell it from a saved one, as for a memo or a blank picture on serial. */
    boolean needsWhole(Sighting sighting) throws IOException {
        return contentUnknown(sighting) && index().headers().contains(sighting.header());
    }

    private static Standing lookUp(Sighting sighting, Index known) {
        if (contentUnknown(sighting)) {
            return byHeader(sighting.header(), known);
        }
        Optional<String> content = sighting.whole()
                .map(entry -> Sha256.of(entry.bytes()))
                .or(() -> sighting.distinctiveThumbnail()
                        .flatMap(small -> known.saved().likelyContent(sighting.header(), Sha256.of(small.bytes()))));
        return content.flatMap(known.saved()::find).map(Standing::of).orElse(Standing.NEW);
    }

    private static boolean contentUnknown(Sighting sighting) {
        return !sighting.unreadable()
                && sighting.whole().isEmpty()
                && sighting.distinctiveThumbnail().isEmpty();
    }

    private static Standing byHeader(EntryHeader header, Index known) {
        return known.headers().contains(header) ? Standing.UNCHECKED : Standing.NEW;
    }

    private synchronized Index index() throws IOException {
        Index known = index;
        if (known == null) {
            SavedEntries saved = SavedEntries.in(library);
            known = new Index(
                    saved,
                    saved.copies().stream()
                            .flatMap(copy -> copy.entry().header().stream())
                            .collect(Collectors.toSet()));
            index = known;
        }
        return known;
    }
}
