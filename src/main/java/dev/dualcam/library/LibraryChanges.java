package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Tells which rolls have come, gone or changed since the last look, from names, sizes and times alone. A folder's time
 * shows at once that a file in it came or went. A file that is changed in place shows only in its own time, so each look
 * also goes through the files of a few rolls, in turn. For one thread, except {@link #expect}.
 */
public final class LibraryChanges {
    private static final int FILES_PER_LOOK = 1000;

    /** FAT keeps times to two seconds, so a folder that young could change again and keep its time. */
    private static final int COARSEST_CLOCK_SECONDS = 3;

    private static final long ABSENT = 0;
    private static final long TOO_YOUNG = 1;

    /** Hashes of a roll's folders and manifest, and of all its files. */
    private record Seen(long outline, long files) {}

    private final Path top;
    private final Instant begun = Instant.now();
    private final Map<Path, Seen> rolls = new HashMap<>();
    private final Map<Path, Long> otherFolders = new HashMap<>();
    private final Deque<Path> turn = new ArrayDeque<>();
    private final Queue<Path> expected = new ConcurrentLinkedQueue<>();
    private boolean looked;
    private int filesSeen;
    private boolean sawYoungFile;

    public LibraryChanges(Path libraryFolder) {
        this.top = libraryFolder;
    }

    /** Tells of a roll that this process has written, so that the next look reports it even if it has gone again. */
    public void expect(Path roll) {
        expected.add(roll);
    }

    /** The first look reports only the rolls that were written to since this was made. */
    public Set<Path> look() {
        return look(FILES_PER_LOOK);
    }

    public Set<Path> lookAtAll() {
        otherFolders.clear();
        return look(Integer.MAX_VALUE);
    }

    private Set<Path> look(int mostFiles) {
        Set<Path> changed = new HashSet<>();
        for (Path roll = expected.poll(); roll != null; roll = expected.poll()) {
            if (!rolls.containsKey(roll)) {
                changed.add(roll);
            }
        }
        Set<Path> inspected = new HashSet<>();
        boolean reshaped = otherFolders.isEmpty()
                || otherFolders.entrySet().stream().anyMatch(seen -> differs(seen.getValue(), outline(seen.getKey())));
        for (Path roll : List.copyOf(rolls.keySet())) {
            if (differs(Objects.requireNonNull(rolls.get(roll)).outline(), rollOutline(roll))) {
                inspect(roll, changed);
                inspected.add(roll);
            }
        }
        filesSeen = 0;
        for (int left = turn.size(); left > 0 && filesSeen < mostFiles; left--) {
            Path roll = turn.remove();
            turn.add(roll);
            if (inspected.add(roll)) {
                inspect(roll, changed);
            }
        }
        if (reshaped || !changed.isEmpty()) {
            search(changed);
        }
        looked = true;
        return changed;
    }

    private void search(Set<Path> changed) {
        RollSearch.Result found;
        try {
            found = RollSearch.under(top);
        } catch (IOException unreadable) {
            found = new RollSearch.Result(List.of(), List.of(), true);
        }
        otherFolders.clear();
        otherFolders.put(top, outline(top));
        found.otherFolders().forEach(folder -> otherFolders.put(folder, outline(folder)));
        Set<Path> present = new HashSet<>(found.rolls());
        rolls.keySet().stream().filter(roll -> !present.contains(roll)).forEach(changed::add);
        rolls.keySet().retainAll(present);
        turn.retainAll(present);
        for (Path roll : found.rolls()) {
            if (!rolls.containsKey(roll)) {
                turn.add(roll);
                inspect(roll, changed);
            }
        }
    }

    private void inspect(Path roll, Set<Path> changed) {
        sawYoungFile = false;
        Seen now = new Seen(rollOutline(roll), files(roll) + 31 * files(roll.resolve(RollEntry.RAW_FOLDER)));
        Seen before = rolls.put(roll, now);
        if (looked ? before == null || before.files() != now.files() : sawYoungFile) {
            changed.add(roll);
        }
    }

    private long files(Path folder) {
        long hash = ABSENT;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, file -> !DurableFiles.isPartial(file))) {
            for (Path file : files) {
                filesSeen++;
                hash += mix(file.hashCode() + stamp(file));
            }
        } catch (IOException | DirectoryIteratorException gone) {
            return ABSENT;
        }
        return hash;
    }

    private long stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            sawYoungFile |= facts.lastModifiedTime().toInstant().isAfter(begun);
            return facts.isDirectory() ? ABSENT : hash(facts);
        } catch (IOException gone) {
            return ABSENT;
        }
    }

    private static long rollOutline(Path roll) {
        long hash = ABSENT;
        for (Path path : List.of(roll, roll.resolve(RollEntry.RAW_FOLDER), roll.resolve(Roll.MANIFEST))) {
            long outline = outline(path);
            if (outline == TOO_YOUNG) {
                return TOO_YOUNG;
            }
            hash = mix(hash + outline);
        }
        return hash;
    }

    private static long outline(Path path) {
        try {
            BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
            long age = Instant.now().getEpochSecond()
                    - facts.lastModifiedTime().toInstant().getEpochSecond();
            return Math.abs(age) <= COARSEST_CLOCK_SECONDS ? TOO_YOUNG : hash(facts);
        } catch (IOException gone) {
            return ABSENT;
        }
    }

    private static boolean differs(long before, long now) {
        return before != now || now == TOO_YOUNG;
    }

    private static long hash(BasicFileAttributes facts) {
        return mix(mix(facts.lastModifiedTime().hashCode()) + facts.size()) + Objects.hashCode(facts.fileKey());
    }

    /** A step of Fibonacci hashing, so that small changes in two values cannot cancel out. */
    private static long mix(long value) {
        long mixed = value * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
