package dev.dualcam.service.contents;

import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.LibraryIndex;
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
 * Compares what has been seen of a camera with a library, and remembers the answers. The library's index is asked once,
 * so make a new check when its originals change. Good for a badge, but no ground for erasing. Thread-safe.
 */
public final class SavedCheck {

    private record Index(SavedEntries saved, Set<EntryHeader> headers) {}

    private final LibraryIndex library;
    private final Map<SeenEntry, SaveStatus> answers = new ConcurrentHashMap<>();
    private volatile @Nullable Index index;

    /** Reads nothing yet. */
    public SavedCheck(LibraryIndex library) {
        this.library = library;
    }

    /** Answers for each seen entry that has no answer yet. It reads copies back from the disk. */
    public void compare(SeenEntries seen, Progress progress) throws IOException {
        Index known = index();
        for (SeenEntry seenEntry : seen.all()) {
            progress.checkCancelled();
            if (!answers.containsKey(seenEntry)) {
                answers.putIfAbsent(seenEntry, lookUp(seenEntry, known));
            }
        }
    }

    /** Notes that a download has just written this, or found it. */
    public void noteSaved(SeenEntry seenEntry) {
        answers.merge(seenEntry, SaveStatus.SAVED, (before, now) -> before.isSaved() ? before : now);
    }

    /** The status of the item's least safe entry, by the answers so far. It does not touch the disk. */
    public SaveStatus statusOf(CameraItem item, SeenEntries seen) {
        Index known = index;
        SaveStatus least = SaveStatus.SAVED;
        for (int nth = 0; nth < item.entryCount(); nth++) {
            EntryHeader header = item.headers().get(nth);
            least = least.orLessSafe(seen.at(item.firstIndex() + nth)
                    .map(answers::get)
                    .orElse(known == null ? SaveStatus.UNCHECKED : byHeader(header, known)));
        }
        return least;
    }

    /** Whether only the whole entry can tell it from a saved one, as for a memo or a blank picture on serial. */
    boolean needsWhole(SeenEntry seenEntry) throws IOException {
        return contentUnknown(seenEntry) && index().headers().contains(seenEntry.header());
    }

    private static SaveStatus lookUp(SeenEntry seenEntry, Index known) {
        if (contentUnknown(seenEntry)) {
            return byHeader(seenEntry.header(), known);
        }
        Optional<String> content = seenEntry
                .whole()
                .map(entry -> Sha256.of(entry.bytes()))
                .or(() -> seenEntry
                        .distinctiveThumbnail()
                        .flatMap(small -> known.saved().likelyContent(seenEntry.header(), Sha256.of(small.bytes()))));
        return content.flatMap(known.saved()::find).map(SaveStatus::of).orElse(SaveStatus.NEW);
    }

    private static boolean contentUnknown(SeenEntry seenEntry) {
        return !seenEntry.unreadable()
                && seenEntry.whole().isEmpty()
                && seenEntry.distinctiveThumbnail().isEmpty();
    }

    private static SaveStatus byHeader(EntryHeader header, Index known) {
        return known.headers().contains(header) ? SaveStatus.UNCHECKED : SaveStatus.NEW;
    }

    private synchronized Index index() throws IOException {
        Index known = index;
        if (known == null) {
            library.look();
            SavedEntries saved = new SavedEntries(library.contents().everyRoll());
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
