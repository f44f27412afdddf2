package dev.dualcam.service.contents;

import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import java.util.Optional;

/**
 * What has been read of one entry. Two sightings are equal only if they come from the same reads.
 *
 * @param header as the camera listed it
 * @param thumbnail the camera's own, on serial
 * @param unreadable whether reading it failed
 */
public record Sighting(EntryHeader header, Optional<Entry> whole, Optional<Entry> thumbnail, boolean unreadable) {

    /** Sensor noise alone makes far more than one byte in this many differ from the one before it. */
    private static final int BYTES_FOR_EACH_CHANGE = 16;

    public static Sighting of(Entry whole) {
        return of(whole.header()).withWhole(whole);
    }

    static Sighting of(EntryHeader header) {
        return new Sighting(header, Optional.empty(), Optional.empty(), false);
    }

    /**
     * Whether these bytes could have come from one shot only. A burnt-out picture or a silent memo can come out the
     * same twice, so finding it unchanged proves nothing.
     */
    public static boolean isDistinctive(Entry entry) {
        byte[] bytes = entry.bytes();
        int changes = 0;
        for (int at = 1; at < bytes.length; at++) {
            changes += bytes[at] == bytes[at - 1] ? 0 : 1;
        }
        return changes > BYTES_FOR_EACH_CHANGE + bytes.length / BYTES_FOR_EACH_CHANGE;
    }

    /** The best pixels at hand; empty for what is no picture. */
    public Optional<RawFrame> frame(boolean monochrome) {
        return whole.filter(entry -> entry.header().isPicture())
                .map(entry -> entry.toFrame(monochrome))
                .or(() -> thumbnail.map(small -> WireOrder.unshuffle(
                        small.bytes(), small.header().width(), small.header().height(), monochrome)));
    }

    Sighting withWhole(Entry entry) {
        return new Sighting(header, Optional.of(entry), thumbnail, false);
    }

    Sighting withThumbnail(Optional<Entry> small) {
        return new Sighting(header, whole, small, unreadable);
    }

    Sighting asUnreadable() {
        return new Sighting(header, whole, thumbnail, true);
    }

    Optional<Entry> distinctiveThumbnail() {
        return thumbnail.filter(Sighting::isDistinctive);
    }
}
