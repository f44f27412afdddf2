package dev.dualcam.develop;

import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;

/** A rectangle of whole pixels. */
public record Region(int x, int y, int width, int height) {
    /** What a developer keeps of a frame: all of it, less the border of the four stored formats. */
    public static Region kept(RawFrame frame, Look look) {
        return kept(frame.width(), frame.height(), look);
    }

    /** The same for a frame of this size. */
    public static Region kept(int width, int height, Look look) {
        return StillFormat.storedAs(width, height)
                .filter(format -> look != Look.NONE)
                .map(format -> new Region(
                        (format.storedWidth() - format.finalWidth()) / 2,
                        (format.storedHeight() - format.finalHeight()) / 2,
                        format.finalWidth(),
                        format.finalHeight()))
                .orElseGet(() -> new Region(0, 0, width, height));
    }
}
