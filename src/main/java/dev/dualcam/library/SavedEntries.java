package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Sha256;
import dev.dualcam.media.EntryHeader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Answers "is this already saved?" by content, and only after reading the copy back from the disk. Thread-safe. */
public final class SavedEntries {
    /** One saved original. */
    public record Copy(Roll roll, RollEntry entry) {
        /** Whether it is in Recently deleted, where it still counts as saved. */
        public boolean isDeleted() {
            return entry.isDeleted() || roll.isDeleted();
        }

        public Path file() throws IOException {
            return roll.files().file(entry);
        }
    }

    private record Thumbnail(EntryHeader header, String sha256) {}

    private final Map<String, List<Copy>> byContent = new HashMap<>();
    private final Map<Thumbnail, String> contentByThumbnail = new HashMap<>();
    private final Set<Copy> claimed = new HashSet<>();

    public SavedEntries(List<Roll> rolls) {
        for (Roll roll : rolls) {
            for (RollEntry entry : roll.manifest().entries()) {
                entry.source().ifPresent(source -> {
                    byContent
                            .computeIfAbsent(entry.sha256(), any -> new ArrayList<>())
                            .add(new Copy(roll, entry));
                    contentByThumbnail.putIfAbsent(
                            new Thumbnail(source.header(), source.thumbnailSha256()), entry.sha256());
                });
            }
        }
    }

    public static SavedEntries in(Library library) throws IOException {
        return new SavedEntries(library.scan().everyRoll());
    }

    public boolean isEmpty() {
        return byContent.isEmpty();
    }

    /** Whether bytes with this hash are on the disk, whole and flushed. */
    public boolean holds(String sha256) {
        return find(sha256).isPresent();
    }

    /** A copy that is whole and flushed; one that is not deleted, if there is one. */
    public Optional<Copy> find(String sha256) {
        return byContent.getOrDefault(sha256, List.of()).stream()
                .sorted(Comparator.comparing(Copy::isDeleted))
                .filter(SavedEntries::isIntact)
                .findFirst();
    }

    /** Every original from a camera's memory that a roll lists, deleted or not. None has been read. */
    public List<Copy> copies() {
        return byContent.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Finds a whole copy, and does not offer it again: two entries with the same bytes, such as two black frames of a
     * clip, are both worth saving. A copy under the same number is preferred.
     */
    public synchronized Optional<Copy> claim(String sha256, int number) {
        Optional<Copy> found = byContent.getOrDefault(sha256, List.of()).stream()
                .filter(copy -> !claimed.contains(copy))
                .sorted(Comparator.comparing((Copy copy) -> copy.entry().number() != number)
                        .thenComparing(Copy::isDeleted))
                .filter(SavedEntries::isIntact)
                .findFirst();
        found.ifPresent(claimed::add);
        return found;
    }

    /** The hash of what was saved with this header and thumbnail. Enough to skip a transfer, never to erase. */
    public Optional<String> likelyContent(EntryHeader header, String thumbnailSha256) {
        return Optional.ofNullable(contentByThumbnail.get(new Thumbnail(header, thumbnailSha256)));
    }

    private static boolean isIntact(Copy copy) {
        try {
            boolean equal = Sha256.of(copy.roll().files().bytes(copy.entry()))
                    .equals(copy.entry().sha256());
            // Dualcam flushes what it writes, but the user may have just copied this roll in.
            DurableFiles.flush(copy.roll().files().file(copy.entry()));
            return equal;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
