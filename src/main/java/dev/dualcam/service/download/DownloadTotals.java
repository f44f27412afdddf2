package dev.dualcam.service.download;

import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.EntryHeader;
import java.util.ArrayList;
import java.util.List;

/** Gathers the result of a pass from its three threads. */
final class DownloadTotals {
    private final List<Roll> rolls = new ArrayList<>();
    private final List<RollEntry> saved = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private int alreadySaved;

    synchronized void saved(RollEntry entry) {
        saved.add(entry);
        EntryHeader header = entry.header().orElseThrow();
        if (entry.kind() == ItemKind.UNKNOWN) {
            notice("Entry " + entry.number() + " is no picture or sound that Dualcam knows. Its bytes are saved as "
                    + entry.file() + ".");
        } else if (header.flaggedInvalid()) {
            notice("The camera marks entry " + entry.number() + " as invalid. It is saved all the same.");
        }
    }

    synchronized void alreadySaved() {
        alreadySaved++;
    }

    synchronized void wroteTo(Roll roll) {
        rolls.add(roll);
    }

    synchronized void notice(String notice) {
        notices.add(notice);
    }

    synchronized void failure(String failure) {
        failures.add(failure);
    }

    synchronized DownloadResult result() {
        return new DownloadResult(rolls, saved, alreadySaved, 0, notices, failures);
    }
}
