package dev.dualcam.ui.grid;

import dev.dualcam.common.Quantities;

/**
 * All that a tile shows of its item.
 *
 * @param length of a clip or memo, such as "0:04"; empty for the rest
 */
public record TileFace(TileArt art, String caption, String length, Badge badge, boolean favourite) {
    public TileFace(TileArt art, String caption, String length, Badge badge) {
        this(art, caption, length, badge, false);
    }

    /** Minutes and seconds, and never "0:00"; empty for what has no length. */
    public static String lengthOf(double seconds) {
        if (seconds <= 0) {
            return "";
        }
        return Quantities.minutesAndSeconds(Math.max(1, Math.round(seconds)));
    }
}
