package dev.dualcam.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the terse exceptions of the file system into lines that name the cause and the remedy. */
public final class FileFailures {
    /** Less than a picture needs. */
    private static final long NEARLY_NO_SPACE_BYTES = 512 * 1024;

    private FileFailures() {}

    /** The same kind of failure, naming the file that the user knows rather than a temporary one. */
    public static IOException about(Path file, IOException failure) {
        if (failure instanceof CancelledException || failure instanceof BadInputException) {
            return failure;
        }
        String name = file.toString();
        FileSystemException renamed;
        if (failure instanceof AccessDeniedException) {
            renamed = new AccessDeniedException(name);
        } else if (failure instanceof FileAlreadyExistsException) {
            renamed = new FileAlreadyExistsException(name);
        } else if (failure instanceof HeldFileException held) {
            renamed = new HeldFileException(name, held.getReason());
        } else if (failure instanceof NoSuchFileException) {
            Path folder = file.toAbsolutePath().getParent();
            renamed = new NoSuchFileException(folder == null || Files.exists(folder) ? name : folder.toString());
        } else {
            String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
            renamed = new FileSystemException(name, null, reason);
        }
        renamed.initCause(failure);
        return renamed;
    }

    /** Why a folder cannot be written to, in a few words. */
    public static String cause(FileSystemException failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (failure instanceof HeldFileException) {
            return "another program seems to hold it";
        }
        return Objects.requireNonNullElse(failure.getReason(), "it cannot be created")
                .toLowerCase(Locale.ROOT);
    }

    static String describe(FileSystemException failure) {
        String file = failure.getFile();
        if (failure instanceof NotDirectoryException || hasFileForFolder(file)) {
            return "Cannot use " + file + ": a file stands where a folder is needed. Choose another folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "No permission to use " + file + ". Choose another place, or change its permissions.";
        }
        if (failure instanceof NoSuchFileException) {
            return "Cannot find " + file + ". Check the name.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return file + " already exists. Choose another name.";
        }
        String reason = Objects.requireNonNullElse(failure.getReason(), "").replaceFirst("[.\\s]+$", "");
        if (reason.contains("No space")
                || reason.contains("not enough space")
                || reason.contains("quota")
                || isOnFullDisk(file)) {
            return "The disk is full, so " + file + " could not be written. Free some space and try again.";
        }
        if (failure instanceof HeldFileException) {
            return "Cannot change " + file + " (" + (reason.isEmpty() ? "access is denied" : reason)
                    + "). Another program probably has it open: close that program, or let the virus scanner or"
                    + " sync finish, and try again.";
        }
        return "Cannot use " + file + " (" + reason + "). Check the disk, or choose another place.";
    }

    /** The system's own words cannot be relied on: they are in the user's language, and Windows says "not found". */
    private static boolean hasFileForFolder(@Nullable String file) {
        return nearestExistingParent(file).filter(Files::isRegularFile).isPresent();
    }

    private static boolean isOnFullDisk(@Nullable String file) {
        return nearestExistingParent(file)
                .map(Path::toFile)
                .filter(folder -> folder.getTotalSpace() > 0 && folder.canWrite())
                .filter(folder -> folder.getUsableSpace() < NEARLY_NO_SPACE_BYTES)
                .isPresent();
    }

    private static Optional<Path> nearestExistingParent(@Nullable String file) {
        try {
            return file == null
                    ? Optional.empty()
                    : Stream.iterate(Path.of(file).toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
                            .filter(Files::exists)
                            .findFirst();
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }
}
