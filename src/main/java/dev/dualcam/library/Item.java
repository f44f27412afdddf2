package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.util.List;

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
}
