package dev.dualcam.develop;

import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;

/** A rectangle of whole pixels. */
public record Region(int x, int y, int width, int height) {
    /** What a developer keeps of a frame: all of it, less the border of the four stored formats. */
    public static Region kept(RawFrame frame, Look look) {
        return StillFormat.storedAs(frame.width(), frame.height())
                .filter(format -> look != Look.NONE)
                .map(format -> new Region(
                        (format.storedWidth() - format.finalWidth()) / 2,
                        (format.storedHeight() - format.finalHeight()) / 2,
                        format.finalWidth(),
                        format.finalHeight()))
                .orElseGet(() -> new Region(0, 0, frame.width(), frame.height()));
    }
}
