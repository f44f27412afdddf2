package dev.dualcam.service.safety;

import dev.dualcam.media.EntryHeader;
import java.util.Map;

/**
 * A loss that someone wants the gate to allow.
 *
 * @param firstEntry this entry and all after it would be lost
 * @param unsavedAccepted how many entries with no saved copy the user has agreed to lose
 * @param confirmed by index, what two reads that agreed have just shown, which saves a third on a slow link
 */
public record Erasure(int firstEntry, int unsavedAccepted, Map<Integer, Reading> confirmed) {
    /** What an entry held when it was read. */
    public record Reading(EntryHeader header, String sha256) {}

    public Erasure {
        confirmed = Map.copyOf(confirmed);
    }

    public static Erasure all() {
        return from(0);
    }

    public static Erasure from(int firstEntry) {
        return new Erasure(firstEntry, 0, Map.of());
    }

    /** With the user's consent to lose this many unsaved entries. Each frame of a clip is one. */
    public Erasure losing(int unsavedEntries) {
        return new Erasure(firstEntry, unsavedEntries, confirmed);
    }

    public Erasure withConfirmed(Map<Integer, Reading> readings) {
        return new Erasure(firstEntry, unsavedAccepted, readings);
    }
}
