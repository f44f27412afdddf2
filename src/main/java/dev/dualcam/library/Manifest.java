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
 * @param title what the user has named the roll, or empty
 * @param deleted when the roll last went into Recently deleted
 */
public record Manifest(
        LocalDateTime date,
        Origin origin,
        boolean finished,
        RollCamera camera,
        List<RollEntry> entries,
        String title,
        Optional<LocalDateTime> deleted) {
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

    public Manifest(LocalDateTime date, Origin origin, boolean finished, RollCamera camera, List<RollEntry> entries) {
        this(date, origin, finished, camera, entries, "", Optional.empty());
    }

    public Optional<RollEntry> entry(int number) {
        return entries.stream().filter(entry -> entry.number() == number).findFirst();
    }

    public Manifest withDate(LocalDateTime newDate) {
        return new Manifest(newDate, origin, finished, camera, entries, title, deleted);
    }

    /** Replaces one section of an item's edits. An empty section is removed. */
    public Manifest withEdits(int number, String section, JsonNode value) {
        return change(number, entry -> entry.withEdits(section, value));
    }

    /** Puts what the camera says of an entry in place of what was known. */
    public Manifest withSource(int number, RollEntry.Source source) {
        return change(number, entry -> entry.withSource(source));
    }

    /** Changes an entry, unless it has gone or another original has its number. */
    public Manifest withChanged(RollEntry known, UnaryOperator<RollEntry> change) {
        return withChanged(List.of(known), change);
    }

    public Manifest withChanged(List<RollEntry> known, UnaryOperator<RollEntry> change) {
        return withEntries(entries.stream()
                .map(entry -> known.stream().anyMatch(entry::isSameAs) ? change.apply(entry) : entry)
                .toList());
    }

    public Manifest withFinished(boolean done) {
        return new Manifest(date, origin, done, camera, entries, title, deleted);
    }

    Manifest withTitle(String newTitle) {
        return new Manifest(date, origin, finished, camera, entries, newTitle, deleted);
    }

    Manifest withDeleted(Optional<LocalDateTime> when) {
        return new Manifest(date, origin, finished, camera, entries, title, when);
    }

    /** Adds an entry, in place of any with its number. */
    public Manifest with(RollEntry added) {
        List<RollEntry> all = new ArrayList<>(entries);
        all.removeIf(entry -> entry.number() == added.number());
        all.add(added);
        return withEntries(all);
    }

    Manifest withEntries(List<RollEntry> all) {
        return new Manifest(date, origin, finished, camera, all, title, deleted);
    }

    private Manifest change(int number, UnaryOperator<RollEntry> change) {
        return entry(number).map(change).map(this::with).orElse(this);
    }
}
