package dev.dualcam.ui.library;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Reads a library, and parses again only each roll.json that has changed. Thread-safe, and slow. */
public final class RollCache {
    /** FAT keeps times to two seconds, so a file that young could change again and keep its time. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(3);

    private record Stamp(FileTime modified, long size) {}

    private record Known(Stamp stamp, Roll roll) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    /** As {@link Library#scan}. */
    public Library.Contents scan(Library library) throws IOException {
        Library.Contents contents = library.scan(Integer.MAX_VALUE, this::open);
        known.keySet().retainAll(contents.everyRoll().stream().map(Roll::folder).collect(Collectors.toSet()));
        return contents;
    }

    /** Only the last few by name, which are nearly always the newest. */
    Library.Contents scanNewest(Library library, int count) throws IOException {
        return library.scan(count, this::open);
    }

    /** One at a time, so that two scans at once share the work. */
    private synchronized Roll open(Path folder) throws IOException {
        Path manifest = folder.resolve(Roll.MANIFEST);
        if (!Files.isRegularFile(manifest)) {
            return Roll.open(folder);
        }
        Stamp stamp = new Stamp(Files.getLastModifiedTime(manifest), Files.size(manifest));
        Known before = known.get(folder);
        if (before != null && before.stamp().equals(stamp)) {
            return before.roll();
        }
        boolean settled = stamp.modified().toInstant().plus(COARSEST_CLOCK).isBefore(Instant.now());
        Roll roll = Roll.open(folder);
        if (settled) {
            known.put(folder, new Known(stamp, roll));
        }
        return roll;
    }
}
