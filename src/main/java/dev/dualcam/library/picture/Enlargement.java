package dev.dualcam.library.picture;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;
import dev.dualcam.develop.Pictures;
import dev.dualcam.media.Picture;

/** How much larger than the sensor's picture a file is, and how the new pixels are made. */
public enum Enlargement {
    NONE(1, true),
    SMOOTH_2X(2, true),
    SMOOTH_4X(4, true),
    SHARP_2X(2, false),
    SHARP_4X(4, false);

    private static final int MOST_MEGAPIXELS = 64;

    private final int factor;
    private final boolean smooth;

    Enlargement(int factor, boolean smooth) {
        this.factor = factor;
        this.smooth = smooth;
    }

    /** The name on the command line and in stored settings, such as {@code smooth-2x}. */
    public String id() {
        return Ids.of(this);
    }

    Picture apply(Picture picture) throws BadInputException {
        if ((long) picture.pixels().length * factor * factor > MOST_MEGAPIXELS * 1_000_000L) {
            throw new BadInputException("Enlarged " + factor + " times, this picture would pass the limit of "
                    + MOST_MEGAPIXELS + " megapixels. Enlarge it less.");
        }
        return smooth
                ? Pictures.scale(picture, picture.width() * factor, picture.height() * factor)
                : Pictures.magnify(picture, factor);
    }
}
