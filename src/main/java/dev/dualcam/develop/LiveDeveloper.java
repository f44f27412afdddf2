package dev.dualcam.develop;

import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/** Develops live video. */
public final class LiveDeveloper {
    private volatile DevelopSettings settings = DevelopSettings.DEFAULT;
    private Picture own = Picture.black(1, 1);

    /** May be called from any thread. Of the geometry, only the mirror applies. */
    public void setSettings(DevelopSettings newSettings) {
        settings = newSettings;
    }

    /** A picture of the size that such frames develop to. */
    public Picture newPicture(RawFrame frame) {
        Region kept = Region.kept(frame, settings.look());
        return Picture.black(kept.width(), kept.height());
    }

    /** Develops into a picture of this developer's own, which the next call overwrites. */
    public Picture develop(RawFrame frame) {
        own = develop(frame, own);
        return own;
    }

    /** Develops into {@code reusable} and returns it, or a new picture if its size is wrong. */
    public Picture develop(RawFrame frame, Picture reusable) {
        Region kept = Region.kept(frame, settings.look());
        boolean fits = reusable.width() == kept.width() && reusable.height() == kept.height();
        Picture into = fits ? reusable : newPicture(frame);
        for (int y = 0; y < kept.height(); y++) {
            for (int x = 0; x < kept.width(); x++) {
                int column = x + kept.x();
                int row = y + kept.y();
                int green = tone(frame, (column & ~1) + (row & 1), row);
                into.pixels()[y * kept.width() + x] = frame.monochrome()
                        ? Picture.pack(green, green, green)
                        : Picture.pack(tone(frame, column | 1, row & ~1), green, tone(frame, column & ~1, row | 1));
            }
        }
        if (settings.geometry().mirrored()) {
            Pictures.mirrorInPlace(into);
        }
        return into;
    }

    private static int tone(RawFrame frame, int x, int y) {
        int code = frame.code(Math.min(x, frame.width() - 1), Math.min(y, frame.height() - 1));
        return (int) (255 * Math.sqrt(Math.max(0, code - 16) / 239.0));
    }
}
