package dev.dualcam.testing;

import dev.dualcam.common.Sha256;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Entries for tests, and what a folder holds of them. */
public final class Entries {
    private Entries() {}

    /** A picture of seeded noise: unlike any other, and quick to make. */
    public static Entry picture(StillFormat format, long seed) {
        return frame(format, seed, 0);
    }

    public static Entry frame(StillFormat format, long seed, int flags) {
        return new Entry(
                EntryHeader.of(format, new Exposure(7, 150, 3, 1, 90), flags), noise(format.sizeBytes(), seed));
    }

    public static List<Entry> pictures(StillFormat format, int count, long seed) {
        return IntStream.range(0, count)
                .mapToObj(i -> picture(format, seed * 1000 + i))
                .toList();
    }

    public static List<Entry> clip(int frames, long seed) {
        return IntStream.range(0, frames)
                .mapToObj(i -> frame(
                        StillFormat.QCIF,
                        seed * 1000 + i,
                        EntryHeader.FLAG_CONTINUOUS | (i == 0 ? EntryHeader.FLAG_CLIP_START : 0)))
                .toList();
    }

    public static Entry memo(int samples, long seed) {
        return new Entry(new EntryHeader(samples, 0, 0, Exposure.UNKNOWN, 0), noise(samples, seed));
    }

    public static List<String> hashes(List<Entry> entries) {
        return entries.stream().map(entry -> Sha256.of(entry.bytes())).toList();
    }

    /** The hash of every raw file under a folder, found with no help from any roll.json. */
    public static List<String> hashesOnDisk(Path folder) throws IOException {
        List<String> hashes = new ArrayList<>();
        for (Path file : files(folder)) {
            if (file.toString().endsWith(".bin")) {
                hashes.add(Sha256.of(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    public static List<Path> files(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The names in a folder, with forward slashes. */
    public static List<String> names(Path folder) throws IOException {
        return files(folder).stream()
                .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                .toList();
    }

    private static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new SplittableRandom(seed).nextBytes(bytes);
        return bytes;
    }
}
