package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The names, sizes and times in a roll's folder, as hashes.
 *
 * @param outline of its folders and its manifest alone, which is quick to take again
 * @param files of all that lies beside the manifest
 */
record FolderStamp(long outline, long files, long originals, List<String> names) {
    private static final long ABSENT = 0;
    private static final long TOO_YOUNG = 1;
    /** FAT keeps times to two seconds, so what is that young could change again and keep its time. */
    private static final int COARSEST_CLOCK_SECONDS = 3;

    static final FolderStamp UNSEEN = new FolderStamp(TOO_YOUNG, ABSENT, ABSENT, List.of());

    /** Of a roll that was read elsewhere, and may be long gone. */
    static final FolderStamp HEARD_OF = new FolderStamp(TOO_YOUNG, TOO_YOUNG, ABSENT, List.of());

    static FolderStamp of(Path roll) {
        long outline = rollOutline(roll);
        List<Path> files = list(roll);
        return new FolderStamp(
                outline,
                hash(files),
                hash(list(roll.resolve(RollEntry.RAW_FOLDER))),
                files.stream().map(file -> String.valueOf(file.getFileName())).toList());
    }

    boolean isTooYoung() {
        return outline == TOO_YOUNG;
    }

    boolean isOutdated(Path roll) {
        return isTooYoung() || outline != rollOutline(roll);
    }

    boolean hasSameFiles(FolderStamp other) {
        return files == other.files && originals == other.originals && names.equals(other.names);
    }

    static boolean differs(long outline, Path path) {
        return outline == TOO_YOUNG || outline != outline(path);
    }

    static long outline(Path path) {
        try {
            BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
            long age = Instant.now().getEpochSecond()
                    - facts.lastModifiedTime().toInstant().getEpochSecond();
            return Math.abs(age) <= COARSEST_CLOCK_SECONDS ? TOO_YOUNG : hash(facts);
        } catch (IOException gone) {
            return ABSENT;
        }
    }

    /** Sorted, and without this process's drafts. Empty if it cannot be read. */
    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !DurableFiles.isPartial(file) || DurableFiles.isAbandoned(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException gone) {
            return List.of();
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

    private static long hash(List<Path> files) {
        long hash = ABSENT;
        for (Path file : files) {
            try {
                BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
                hash = mix(hash + file.hashCode() + (facts.isDirectory() ? ABSENT : hash(facts)));
            } catch (IOException gone) {
                hash = mix(hash);
            }
        }
        return hash;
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
