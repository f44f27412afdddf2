package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** One tile of a roll: a single entry, or all the frames of a clip. */
public record Item(List<RollEntry> entries) {
    public Item {
        entries = List.copyOf(entries);
    }

    public RollEntry first() {
        return entries.get(0);
    }

    public ItemKind kind() {
        return first().kind();
    }

    public int number() {
        return first().number();
    }

    /** One section of the user's edits; a missing node if there are none. */
    public JsonNode edits(String section) {
        return first().edits().path(section);
    }

    public Exposure exposure() {
        return first().header().map(EntryHeader::exposure).orElse(Exposure.UNKNOWN);
    }

    public boolean favourite() {
        return first().marks().favourite();
    }

    /** Empty if it has none. */
    public String caption() {
        return first().marks().caption();
    }

    /** When it went into Recently deleted, if it did so apart from its roll. */
    public Optional<LocalDateTime> deleted() {
        return first().marks().deleted();
    }
}
