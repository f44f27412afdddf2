package dev.dualcam.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Writes a file whole or not at all: to a hidden neighbour first, flushed to the disk, then renamed. */
public final class DurableFiles {
    private static final String PARTIAL_SUFFIX = ".partial";
    private static final Pattern PARTIAL_NAME = Pattern.compile("\\.[0-9a-f]{1,16}\\.partial");

    private DurableFiles() {}

    /** Writes the file, in place of any that has its name. */
    public static void replace(Path file, byte[] content) throws IOException {
        write(file, content, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Writes a new file, and throws {@link java.nio.file.FileAlreadyExistsException} if the name is taken. */
    public static void create(Path file, byte[] content) throws IOException {
        write(file, content);
    }

    /** Whether this is what a write leaves behind when the process dies in the middle of it. */
    public static boolean isPartial(Path file) {
        String name = String.valueOf(file.getFileName());
        return PARTIAL_NAME.matcher(name).matches();
    }

    /** An unused hidden name in a folder, for a draft. */
    public static Path partialIn(Path folder) {
        return folder.resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PARTIAL_SUFFIX);
    }

    /** Makes a file's contents, or the names in a folder, survive a power cut. */
    public static void flush(Path path) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network shares cannot flush a folder; their renames are journalled instead.
        }
    }

    private static void write(Path file, byte[] content, CopyOption... move) throws IOException {
        Path target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new BadInputException(file + " is a folder. Give the name of a file.");
        }
        Path partial = partialIn(folder);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer remaining = ByteBuffer.wrap(content);
                while (remaining.hasRemaining()) {
                    channel.write(remaining);
                }
                channel.force(true);
            }
            Files.move(partial, target, move);
        } catch (IOException failure) {
            try {
                Files.deleteIfExists(partial);
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw FileFailures.about(file, failure);
        }
        flush(folder);
    }
}
