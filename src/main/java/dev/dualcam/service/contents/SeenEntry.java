package dev.dualcam.service.contents;

import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import java.util.Optional;

/**
 * What has been read of one entry. Two are equal only if they come from the same reads.
 *
 * @param header as the camera listed it
 * @param thumbnail the camera's own, on serial
 * @param unreadable whether reading it failed
 */
public record SeenEntry(EntryHeader header, Optional<Entry> whole, Optional<Entry> thumbnail, boolean unreadable) {

    /** Sensor noise alone makes far more than one byte in this many differ from the one before it. */
    private static final int BYTES_FOR_EACH_CHANGE = 16;

    public static SeenEntry of(Entry whole) {
        return of(whole.header()).withWhole(whole);
    }

    static SeenEntry of(EntryHeader header) {
        return new SeenEntry(header, Optional.empty(), Optional.empty(), false);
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

    SeenEntry withWhole(Entry entry) {
        return new SeenEntry(header, Optional.of(entry), thumbnail, false);
    }

    SeenEntry withThumbnail(Optional<Entry> small) {
        return new SeenEntry(header, whole, small, unreadable);
    }

    SeenEntry asUnreadable() {
        return new SeenEntry(header, whole, thumbnail, true);
    }

    Optional<Entry> distinctiveThumbnail() {
        return thumbnail.filter(SeenEntry::isDistinctive);
    }
}
