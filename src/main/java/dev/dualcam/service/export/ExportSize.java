package dev.dualcam.service.export;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.Pictures;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;

/**
 * How large an exported picture is. It keeps its shape.
 *
 * @param amount a factor for {@link Measure#TIMES}, and otherwise pixels
 * @param sharp whether enlarging makes squares of the pixels, where it would otherwise blend them
 */
public record ExportSize(Measure measure, int amount, boolean sharp) {
    public static final ExportSize AS_TAKEN = new ExportSize(Measure.TIMES, 1, false);
    public static final int FEWEST_PIXELS = 16;
    public static final int MOST_PIXELS = 8000;
    private static final int MOST_MEGAPIXELS = 64;

    /** What the amount says. */
    public enum Measure {
        TIMES,
        WIDTH,
        HEIGHT,
        LONGEST_SIDE
    }

    /** A picture's size. */
    public record Pixels(int width, int height) {
        static Pixels of(Frame frame) {
            return new Pixels(frame.width(), frame.height());
        }
    }

    public Pixels of(Pixels source) {
        double factor =
                switch (measure) {
                    case TIMES -> amount;
                    case WIDTH -> (double) amount / source.width();
                    case HEIGHT -> (double) amount / source.height();
                    case LONGEST_SIDE -> (double) amount / Math.max(source.width(), source.height());
                };
        return new Pixels(scaled(source.width(), factor), scaled(source.height(), factor));
    }

    boolean isAsTaken() {
        return measure == Measure.TIMES && amount == 1;
    }

    Picture apply(Picture picture) throws BadInputException {
        Pixels size = of(Pixels.of(picture));
        if ((long) size.width() * size.height() > MOST_MEGAPIXELS * 1_000_000L) {
            throw new BadInputException("At " + size.width() + " × " + size.height() + " it would pass the limit of "
                    + MOST_MEGAPIXELS + " megapixels. Choose a smaller size.");
        }
        // Squares of a whole size are then fitted smoothly, so that all come out equally wide.
        int wholeFactor = sharp ? size.width() / picture.width() : 1;
        Picture source = wholeFactor > 1 ? Pictures.magnify(picture, wholeFactor) : picture;
        return Pictures.scale(source, size.width(), size.height());
    }

    private static int scaled(int side, double factor) {
        return (int) Math.max(1, Math.round(side * factor));
    }
}
