package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A roll.json as it now is on disk. It is always read, but parsed only if it is not the one last seen. Thread-safe. */
public final class ManifestFile {
    /** {@code plain} says that the bytes hold nothing beyond the roll's manifest. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(byte[] bytes, Roll roll, boolean plain) {}

    private volatile @Nullable Known known;

    public Roll read(Path folder) throws IOException {
        return load(folder).roll();
    }

    /** Writes nothing if nothing changes. The caller keeps other writers away. */
    Roll update(Path folder, Disk disk, UnaryOperator<Manifest> change) throws IOException {
        Known before = load(folder);
        Manifest changed = change.apply(before.roll().manifest());
        if (changed.equals(before.roll().manifest())) {
            return before.roll();
        }
        Path file = folder.resolve(Roll.MANIFEST);
        boolean plain = before.plain()
                || Arrays.equals(
                        before.bytes(), ManifestWriter.write(before.roll().manifest()));
        byte[] bytes = plain
                ? ManifestWriter.write(changed)
                : ManifestWriter.rewrite(ManifestReader.read(before.bytes(), file), changed);
        if (bytes.length > ManifestReader.LIMIT_BYTES) {
            throw new BadInputException(file + " would grow past its limit of 16 MiB. Shorten some captions.");
        }
        disk.replace(file, bytes);
        Known after = plain ? new Known(bytes, new Roll(folder, changed, List.of()), true) : parse(bytes, folder);
        known = after;
        return after.roll();
    }

    private Known load(Path folder) throws IOException {
        Path file = folder.resolve(Roll.MANIFEST);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(folder + " has no " + Roll.MANIFEST + ".");
        }
        try {
            byte[] bytes = UserFiles.readBytes(file, ManifestReader.LIMIT_BYTES);
            Known last = known;
            if (last == null
                    || !last.roll().folder().toString().equals(folder.toString())
                    || !Arrays.equals(last.bytes(), bytes)) {
                last = parse(bytes, folder);
                known = last;
            }
            return last;
        } catch (OutOfMemoryError exhausted) {
            // What was read of it is free again, and the other rolls must not suffer.
            throw new RefusedRollException(file + " is too large for the memory that Dualcam has.");
        }
    }

    private static Known parse(byte[] bytes, Path folder) throws IOException {
        ManifestReader.Reading reading = ManifestReader.read(bytes, folder.resolve(Roll.MANIFEST));
        return new Known(bytes, new Roll(folder, reading.manifest(), reading.problems()), false);
    }
}
