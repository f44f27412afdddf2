package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Sha256;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Adds originals to a roll, and holds the library's lock until it is closed. Each original is written, flushed and read
 * back before roll.json lists it, and none is ever overwritten. Closing without {@link #finish} leaves the roll marked
 * as cut short.
 */
public final class RollWriter implements AutoCloseable {
    private final Library library;
    private final Disk disk;
    private final LibraryLock lock;
    private Roll roll;

    RollWriter(Library library, Disk disk, LibraryLock lock, Roll roll) {
        this.library = library;
        this.disk = disk;
        this.lock = lock;
        this.roll = roll;
    }

    public synchronized Roll roll() {
        return roll;
    }

    /** Whether an original could be added under this number. */
    public synchronized boolean hasRoomFor(int number) {
        return roll.manifest().entry(number).isEmpty();
    }

    /** Adds a camera's entry under the next number. */
    public synchronized RollEntry add(Entry entry) throws IOException {
        return add(nextNumber(), RollEntry.Source.of(entry.header()), entry.bytes());
    }

    public synchronized RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        return store(RollEntry.raw(number, source, Sha256.of(bytes)), bytes);
    }

    /** Adds a still that is already coloured, as the bytes of a "png" or "jpg" file. */
    public synchronized RollEntry addPhoto(byte[] bytes, String extension) throws IOException {
        int number = nextNumber();
        String file = RollEntry.RAW_FOLDER + "/" + RollEntry.label(number) + "." + extension;
        return store(RollEntry.file(number, ItemKind.PHOTO, file, Sha256.of(bytes)), bytes);
    }

    /** Lists a recording before it is written, so that one cut short by a crash is still found. Returns its file. */
    public synchronized Path beginRecording(String extension) throws IOException {
        int number = nextNumber();
        String file = RollEntry.label(number) + ItemKind.RECORDING.suffix() + "." + extension;
        update(manifest -> manifest.with(RollEntry.file(number, ItemKind.RECORDING, file, "")));
        return roll.folder().resolve(file);
    }

    /** Keeps a file that is no entry, such as a dump of the camera's memory. */
    public synchronized Path attach(String name, byte[] bytes) throws IOException {
        Path file = roll.folder().resolve(name);
        disk.create(file, bytes);
        return file;
    }

    public synchronized Roll update(UnaryOperator<Manifest> change) throws IOException {
        roll = library.update(roll, change);
        return roll;
    }

    public synchronized Roll finish() throws IOException {
        return update(manifest -> manifest.withFinished(true));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private RollEntry store(RollEntry entry, byte[] bytes) throws IOException {
        Path file = roll.folder().resolve(entry.file());
        disk.create(file, bytes);
        if (!Arrays.equals(Files.readAllBytes(file), bytes)) {
            Files.delete(file);
            throw new IOException(file + " read back differently from how it was written. The disk may be failing;"
                    + " choose a folder on another one.");
        }
        update(manifest -> manifest.with(entry));
        return entry;
    }

    private int nextNumber() throws IOException {
        List<RollEntry> entries = roll.manifest().entries();
        int next = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).number() + 1;
        if (next > RollEntry.HIGHEST_NUMBER) {
            throw new BadInputException(
                    "A roll holds " + RollEntry.HIGHEST_NUMBER + " entries at most. Start a new one.");
        }
        return next;
    }
}
