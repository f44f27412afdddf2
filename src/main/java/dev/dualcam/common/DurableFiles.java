package dev.dualcam.common;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Writes a file whole or not at all: to a hidden neighbour first, flushed to the disk, then renamed. */
public final class DurableFiles {
    private static final String PARTIAL_SUFFIX = ".partial";
    private static final Pattern PARTIAL_NAME = Pattern.compile("\\.[0-9a-f]{1,16}\\.partial");

    /** Tells this process's drafts from those of one that has died. */
    private static final String OWN_PREFIX =
            "." + HexFormat.of().toHexDigits(new SplittableRandom().nextInt() ^ (int) System.nanoTime());

    private static final Set<String> UNDELETED = ConcurrentHashMap.newKeySet();

    private interface Rename {
        void apply(Path source, Path target) throws IOException;
    }

    private DurableFiles() {}

    /** Writes the file, in place of any that has its name. */
    public static void replace(Path file, byte[] content) throws IOException {
        write(file, content, PatientFiles::replace);
    }

    /** Replaces a document that is read and written back, such as the settings. If it is a link, it stays one. */
    public static void save(Path file, byte[] content) throws IOException {
        boolean linked = Files.isSymbolicLink(file) && Files.isRegularFile(file) && !isStream(file.toAbsolutePath());
        replace(linked ? file.toRealPath() : file, content);
    }

    /** Writes a new file, and throws {@link java.nio.file.FileAlreadyExistsException} if the name is taken. */
    public static void create(Path file, byte[] content) throws IOException {
        write(file, content, PatientFiles::move);
    }

    /** Whether this is what a write leaves behind when the process dies in the middle of it. */
    public static boolean isPartial(Path file) {
        String name = String.valueOf(file.getFileName());
        return PARTIAL_NAME.matcher(name).matches();
    }

    /** Whether it is a draft of another process, or one of this process's that it could not delete. */
    public static boolean isAbandoned(Path file) {
        String name = String.valueOf(file.getFileName());
        return isPartial(file) && (!name.startsWith(OWN_PREFIX) || UNDELETED.contains(name));
    }

    static void noteUndeleted(Path path) {
        if (isPartial(path)) {
            UNDELETED.add(String.valueOf(path.getFileName()));
        }
    }

    /** An unused hidden name in a folder, for a draft. */
    public static Path partialIn(Path folder) {
        return folder.resolve(
                OWN_PREFIX + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + PARTIAL_SUFFIX);
    }

    /**
     * Makes a file's contents, or the names in a folder, survive a power cut.
     *
     * @throws IOException if a file's contents may not be on the disk
     */
    public static void flush(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            flushFolder(path);
            return;
        }
        try (FileChannel channel = openToFlush(path)) {
            channel.force(true);
        } catch (IOException failure) {
            if (!isOnReadOnlyDisk(path)) {
                throw FileFailures.about(path, failure);
            }
        }
    }

    private static void flushFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network shares cannot flush a folder; their renames are journalled instead.
        }
    }

    /** Windows flushes only through a handle that may write, and Java hides its refusal of any other. */
    private static FileChannel openToFlush(Path file) throws IOException {
        if (Host.current() != Host.WINDOWS) {
            return PatientFiles.open(file, StandardOpenOption.READ);
        }
        if (!PatientFiles.isMarkedReadOnly(file)) {
            return PatientFiles.open(file, StandardOpenOption.WRITE);
        }
        // Files copied from a CD have the mark. It is checked only on opening, so it can go back at once.
        PatientFiles.markReadOnly(file, false);
        try {
            return PatientFiles.open(file, StandardOpenOption.WRITE);
        } finally {
            PatientFiles.markReadOnly(file, true);
        }
    }

    /** Such a disk refuses to flush, and has nothing waiting to be written. */
    private static boolean isOnReadOnlyDisk(Path file) {
        try {
            return Files.getFileStore(file).isReadOnly();
        } catch (IOException unknown) {
            return false;
        }
    }

    /** A device or a pipe, such as /dev/null or /dev/stdout, is written to: a rename would put a file in its place. */
    private static boolean isStream(Path target) {
        try {
            return Host.current() != Host.WINDOWS
                    && (Files.readAttributes(target, BasicFileAttributes.class).isOther()
                            || (target.toString().startsWith("/dev/") && Files.isSymbolicLink(target)));
        } catch (IOException absent) {
            return false;
        }
    }

    private static void write(Path file, byte[] content, Rename rename) throws IOException {
        Path target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new BadInputException(file + " is a folder. Give the name of a file.");
        }
        if (isStream(target)) {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                out.write(content);
            } catch (IOException failure) {
                throw FileFailures.about(file, failure);
            }
            return;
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
            rename.apply(partial, target);
        } catch (IOException failure) {
            try {
                PatientFiles.delete(partial);
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw FileFailures.about(file, failure);
        }
        flushFolder(folder);
    }
}
