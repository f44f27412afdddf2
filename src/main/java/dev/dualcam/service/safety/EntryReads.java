package dev.dualcam.service.safety;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Reads that can be trusted on a link whose bulk data has no checksum. */
public final class EntryReads {
    private static final int MOST_READS = 6;

    /** One read of some bytes. */
    @FunctionalInterface
    interface Read<T> {
        T run() throws IOException;
    }

    private EntryReads() {}

    /** Reads an entry until a read agrees with an earlier one, or with a saved copy, which was an earlier one too. */
    public static Entry confirmed(Storage storage, int index, SavedEntries saved, Progress progress)
            throws IOException {
        if (storage.transfersAreChecked()) {
            return storage.read(index, progress);
        }
        Entry first = storage.read(index, progress.part(0, 0.5));
        if (saved.holds(Sha256.of(first.bytes()))) {
            return first;
        }
        return untilAgreed(first, () -> storage.read(index, progress.part(0.5, 1)), Entry::bytes);
    }

    public static byte[] confirmedMemory(Storage storage, int address, int length) throws IOException {
        Read<byte[]> read = () -> storage.readMemory(address, length, Progress.NONE);
        return storage.transfersAreChecked() ? read.run() : untilAgreed(read.run(), read, bytes -> bytes);
    }

    /** Tells one bad entry from a camera that has gone: returns if the camera still answers, and throws if not. */
    public static void requireAlive(Storage storage, IOException failure) throws IOException {
        if (failure instanceof LinkException link && !link.isTransient()) {
            throw failure;
        }
        storage.status();
    }

    /** The line that tells the user of one bad entry. */
    public static String describeUnreadable(int index, IOException failure) {
        return "Entry " + (index + 1) + " could not be read. " + Failures.describe(failure);
    }

    private static <T> T untilAgreed(T first, Read<T> again, Function<T, byte[]> bytesOf) throws IOException {
        Set<String> seen = new HashSet<>(Set.of(Sha256.of(bytesOf.apply(first))));
        for (int reads = 1; reads < MOST_READS; reads++) {
            T next = again.run();
            if (!seen.add(Sha256.of(bytesOf.apply(next)))) {
                return next;
            }
        }
        throw new CameraException("No two of " + MOST_READS + " reads agreed, so the serial line is too noisy to trust."
                + " Check the plug, or try a shorter cable.");
    }
}
