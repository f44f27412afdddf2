package dev.dualcam.common;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Renames, replaces, deletes and opens files, and waits while another program holds one. On Windows and its shares, a
 * virus scanner or a sync client opens each new file for a moment, and meanwhile the system refuses all of these.
 */
public final class PatientFiles {
    private static final Duration PAUSE = Duration.ofMillis(20);
    /** Ten seconds, which is enough for a scanner to read a long clip. */
    private static final int MOST_TRIES = 500;
    /** Half a second. A folder that is full after that holds more than files on their way out. */
    private static final int MOST_TRIES_FOR_FULL_FOLDER = 25;

    private static final String READ_ONLY = "dos:readonly";
    private static final List<Simulation> SIMULATIONS = new CopyOnWriteArrayList<>();

    private record Simulation(Path folder, Predicate<Path> isHeld) {}

    private interface Attempt<T> {
        T run() throws IOException;
    }

    private PatientFiles() {}

    /** Moves a file or a folder. Throws {@link java.nio.file.FileAlreadyExistsException} if the name is taken. */
    public static Path move(Path source, Path target) throws IOException {
        return patiently(() -> Files.move(source, target), source);
    }

    /** Puts a file in the place of any that has the target's name, in one step. Both must be on one disk. */
    public static Path replace(Path source, Path target) throws IOException {
        if (isMarkedReadOnly(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return patiently(
                () -> Files.move(source, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING),
                target,
                source);
    }

    /** Deletes a file or an empty folder, and tells whether there was one. */
    public static boolean delete(Path path) throws IOException {
        if (isMarkedReadOnly(path)) {
            markReadOnly(path, false);
        }
        try {
            return patiently(() -> Files.deleteIfExists(path), path);
        } catch (IOException failure) {
            DurableFiles.noteUndeleted(path);
            throw failure;
        }
    }

    /** Deletes a file, or a folder with all that is in it, if it is there. Links are not followed. */
    public static void deleteTree(Path top) throws IOException {
        if (Files.notExists(top, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        List<Path> deepestFirst;
        try (Stream<Path> tree = Files.walk(top)) {
            deepestFirst = tree.sorted(Comparator.reverseOrder()).toList();
        }
        try {
            for (Path path : deepestFirst) {
                delete(path);
            }
        } catch (IOException failure) {
            DurableFiles.noteUndeleted(top);
            throw failure;
        }
    }

    /** Opens a file that exists, which its holder may have closed to writers or to everyone. */
    public static FileChannel open(Path file, OpenOption... options) throws IOException {
        return patiently(() -> FileChannel.open(file, options), file);
    }

    /**
     * For tests on any system: until the result is closed, each try at a path under {@code folder} first asks
     * {@code isHeld}, and is refused if it says so. No time passes between such tries, and the 500th is the last.
     */
    public static Closeable simulateHolds(Path folder, Predicate<Path> isHeld) {
        Simulation simulation = new Simulation(folder.toAbsolutePath(), isHeld);
        SIMULATIONS.add(simulation);
        return () -> SIMULATIONS.remove(simulation);
    }

    /** Whether the file has Windows' read-only mark, which also forbids deleting, replacing and flushing it. */
    static boolean isMarkedReadOnly(Path file) {
        try {
            return Host.current() == Host.WINDOWS
                    && Boolean.TRUE.equals(Files.getAttribute(file, READ_ONLY, LinkOption.NOFOLLOW_LINKS));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException noMark) {
            return false;
        }
    }

    static void markReadOnly(Path file, boolean readOnly) throws IOException {
        Files.setAttribute(file, READ_ONLY, readOnly, LinkOption.NOFOLLOW_LINKS);
    }

    /** The first of the paths is the one that a failure names. */
    private static <T> T patiently(Attempt<T> attempt, Path... paths) throws IOException {
        for (int tries = 1; ; tries++) {
            if (isHeldInSimulation(paths)) {
                if (tries >= MOST_TRIES) {
                    throw new HeldFileException(paths[0].toString(), "Sharing violation");
                }
                continue;
            }
            try {
                return attempt.run();
            } catch (DirectoryNotEmptyException full) {
                // Windows lists a deleted file until its last holder lets go.
                if (Host.current() != Host.WINDOWS || tries >= MOST_TRIES_FOR_FULL_FOLDER) {
                    throw full;
                }
            } catch (FileSystemException failure) {
                if (!mayBeHeld(failure, Host.current())) {
                    throw failure;
                }
                if (tries >= MOST_TRIES) {
                    throw (IOException)
                            new HeldFileException(paths[0].toString(), failure.getReason()).initCause(failure);
                }
            }
            Threads.pause(PAUSE);
        }
    }

    /**
     * Java hides Windows' error number, and the reason is in the user's language, so the exception's class must do. A
     * sharing violation has no class of its own; a held target, or a folder with a held file, is "access denied".
     */
    static boolean mayBeHeld(FileSystemException failure, Host host) {
        if (host == Host.WINDOWS) {
            return failure.getClass() == FileSystemException.class || failure instanceof AccessDeniedException;
        }
        return Objects.requireNonNullElse(failure.getReason(), "").endsWith(" busy");
    }

    private static boolean isHeldInSimulation(Path... paths) {
        for (Simulation simulation : SIMULATIONS) {
            for (Path path : paths) {
                if (path.toAbsolutePath().startsWith(simulation.folder())
                        && simulation.isHeld().test(path)) {
                    return true;
                }
            }
        }
        return false;
    }
}
