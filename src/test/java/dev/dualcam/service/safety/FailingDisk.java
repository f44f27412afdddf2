package dev.dualcam.service.safety;

import dev.dualcam.library.Disk;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;

/** A disk that goes wrong at one write. */
final class FailingDisk implements Disk {
    enum Failure {
        FULL_FROM_THEN_ON,
        FAILS_AFTER_WRITING,
        SPOILS_THE_NEXT_ORIGINAL
    }

    private int writesLeft = Integer.MAX_VALUE;
    private Failure failure = Failure.FULL_FROM_THEN_ON;
    private int strikes;
    private int writes;

    void failAt(int write, Failure how) {
        writesLeft = write;
        failure = how;
    }

    synchronized int writes() {
        return writes;
    }

    synchronized int strikes() {
        return strikes;
    }

    @Override
    public synchronized void create(Path file, byte[] content) throws IOException {
        Disk.super.create(file, before(file, content));
        after(file);
    }

    @Override
    public synchronized void replace(Path file, byte[] content) throws IOException {
        Disk.super.replace(file, before(file, content));
        after(file);
    }

    private byte[] before(Path file, byte[] content) throws IOException {
        writes++;
        boolean due = --writesLeft < 0;
        if (due && failure == Failure.FULL_FROM_THEN_ON) {
            strikes++;
            throw new FileSystemException(file.toString(), null, "No space left on device");
        }
        if (due
                && strikes == 0
                && failure == Failure.SPOILS_THE_NEXT_ORIGINAL
                && file.toString().endsWith(".bin")) {
            strikes++;
            return Arrays.copyOf(content, content.length - 1);
        }
        return content;
    }

    private void after(Path file) throws IOException {
        if (writesLeft == -1 && failure == Failure.FAILS_AFTER_WRITING) {
            strikes++;
            throw new FileSystemException(file.toString(), null, "Input/output error");
        }
    }
}
