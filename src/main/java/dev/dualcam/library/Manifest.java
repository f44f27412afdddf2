package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The contents of roll.json.
 *
 * @param date the cameras have no clock, so this is the time of the download until the user changes it
 * @param finished false while the roll is being written, and if that was cut short
 * @param entries in order of number
 */
public record Manifest(
        LocalDateTime date, Origin origin, boolean finished, RollCamera camera, List<RollEntry> entries) {
    /** How a roll came to be. */
    public enum Origin {
        DOWNLOAD,
        RECOVERY,
        LIVE
    }

    public Manifest {
        entries = entries.stream()
                .sorted(Comparator.comparingInt(RollEntry::number))
                .toList();
    }

    public Optional<RollEntry> entry(int number) {
        return entries.stream().filter(entry -> entry.number() == number).findFirst();
    }

    public Manifest withDate(LocalDateTime newDate) {
        return new Manifest(newDate, origin, finished, camera, entries);
    }

    /** Replaces one section of an item's edits. An empty section is removed. */
    public Manifest withEdits(int number, String section, JsonNode value) {
        return change(number, entry -> entry.withEdits(section, value));
    }

    public Manifest withDeveloped(int number, String name) {
        return change(number, entry -> entry.withDeveloped(name));
    }

    /** Puts what the camera says of an entry in place of what was known. */
    public Manifest withSource(int number, RollEntry.Source source) {
        return change(number, entry -> entry.withSource(source));
    }

    Manifest withFinished(boolean done) {
        return new Manifest(date, origin, done, camera, entries);
    }

    /** Adds an entry, in place of any with its number. */
    Manifest with(RollEntry added) {
        List<RollEntry> all = new ArrayList<>(entries);
        all.removeIf(entry -> entry.number() == added.number());
        all.add(added);
        return new Manifest(date, origin, finished, camera, all);
    }

    private Manifest change(int number, UnaryOperator<RollEntry> change) {
        return entry(number).map(change).map(this::with).orElse(this);
    }
}
