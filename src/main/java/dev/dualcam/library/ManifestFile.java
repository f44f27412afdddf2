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

/** A roll.json as it now is on disk. It is always read, but parsed only if its bytes have changed. For one thread. */
public final class ManifestFile {
    /** Orders each read, change and write of a manifest within this process. */
    private static final Object UPDATES = new Object();

    /** {@code plain} says that the bytes hold nothing beyond the roll's manifest. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(byte[] bytes, Roll roll, boolean plain) {}

    private @Nullable Known known;

    public Roll read(Path folder) throws IOException {
        return load(folder).roll();
    }

    /** Writes nothing if nothing changes. */
    Roll update(Path folder, Disk disk, UnaryOperator<Manifest> change) throws IOException {
        synchronized (UPDATES) {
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
    }

    private Known load(Path folder) throws IOException {
        Path file = folder.resolve(Roll.MANIFEST);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(folder + " has no " + Roll.MANIFEST + ".");
        }
        byte[] bytes = UserFiles.readBytes(file, ManifestReader.LIMIT_BYTES);
        if (known == null
                || !known.roll().folder().toString().equals(folder.toString())
                || !Arrays.equals(known.bytes(), bytes)) {
            known = parse(bytes, folder);
        }
        return known;
    }

    private static Known parse(byte[] bytes, Path folder) throws IOException {
        ManifestReader.Reading reading = ManifestReader.read(bytes, folder.resolve(Roll.MANIFEST));
        return new Known(bytes, new Roll(folder, reading.manifest(), reading.problems()), false);
    }
}
