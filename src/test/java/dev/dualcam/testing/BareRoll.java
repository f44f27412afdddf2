package dev.dualcam.testing;

import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.ManifestFile;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Writes a roll of originals with no developed files and no look, under the library's lock. */
public final class BareRoll implements AutoCloseable {
    private final LibraryLock lock;
    private final RollWriter writer;

    private BareRoll(Library library, Roll roll) throws IOException {
        lock = library.lock();
        writer = new RollWriter(library.disk(), new ManifestFile(), roll);
    }

    public static BareRoll start(Library library, Manifest.Origin origin, RollCamera camera) throws IOException {
        return start(library, origin, camera, "");
    }

    public static BareRoll start(Library library, Manifest.Origin origin, RollCamera camera, String title)
            throws IOException {
        return resume(library, library.newRoll(origin, camera, title));
    }

    public static BareRoll resume(Library library, Roll roll) throws IOException {
        return new BareRoll(library, roll);
    }

    public Roll roll() {
        return writer.roll();
    }

    public RollEntry add(Entry entry) throws IOException {
        return add(writer.nextNumber(), RollEntry.Source.of(entry.header()), entry.bytes());
    }

    public RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        RollEntry entry = writer.store(number, source, bytes);
        update(listed -> listed.with(entry));
        return entry;
    }

    public Roll update(UnaryOperator<Manifest> change) throws IOException {
        return writer.update(change);
    }

    public RollWriter writer() {
        return writer;
    }

    public Roll rename(String title) throws IOException {
        return writer.rename(title);
    }

    public Roll finish() throws IOException {
        return update(listed -> listed.withFinished(true));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
