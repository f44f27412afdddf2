package dev.dualcam.service.roll;

import dev.dualcam.library.Disk;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A disk that fails the writes that it is told to, before or after they take effect. */
final class UnsteadyDisk implements Disk {
    private Consumer<Path> witness = file -> {};
    private Predicate<Path> failsBefore = file -> false;
    private Predicate<Path> failsAfter = file -> false;

    synchronized void refuse(Predicate<Path> files) {
        failsBefore = files;
    }

    synchronized void failAfterWriting(Predicate<Path> files) {
        failsAfter = files;
    }

    /** {@code witness} is shown each file just before it is written, and just after. */
    synchronized void aroundEachWrite(Consumer<Path> witness) {
        this.witness = witness;
    }

    synchronized void heal() {
        failsBefore = file -> false;
        failsAfter = file -> false;
    }

    @Override
    public synchronized void create(Path file, byte[] content) throws IOException {
        check(failsBefore, file, "No space left on device");
        Disk.super.create(file, content);
        check(failsAfter, file, "Input/output error");
    }

    @Override
    public synchronized void replace(Path file, byte[] content) throws IOException {
        check(failsBefore, file, "No space left on device");
        Disk.super.replace(file, content);
        check(failsAfter, file, "Input/output error");
    }

    private void check(Predicate<Path> fails, Path file, String reason) throws IOException {
        witness.accept(file);
        if (fails.test(file)) {
            throw new FileSystemException(file.toString(), null, reason);
        }
    }
}
