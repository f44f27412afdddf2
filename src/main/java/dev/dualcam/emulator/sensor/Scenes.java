package dev.dualcam.emulator.sensor;

import dev.dualcam.media.Picture;
import java.util.List;

/** Ready-made scenes. Making one reads no file. */
public final class Scenes {
    private static final List<Photograph> TOUR = List.of(Photograph.CAT, Photograph.COFFEE, Photograph.ROCKET);
    private static final double SECONDS_PER_PHOTOGRAPH = 20;
    private static final int[] BARS = {
        Picture.pack(235, 235, 235), Picture.pack(220, 220, 30), Picture.pack(30, 220, 220), Picture.pack(30, 220, 30),
        Picture.pack(220, 30, 220), Picture.pack(220, 30, 30), Picture.pack(30, 30, 220), Picture.pack(30, 30, 30)
    };
    private static final double SECONDS_PER_CROSSING = 4;

    private Scenes() {}

    /** A hand-held camera that wanders over one photograph after another. */
    public static Scene demo() {
        return (seconds, width, height) -> {
            Photograph photograph = TOUR.get(Math.floorMod((long) (seconds / SECONDS_PER_PHOTOGRAPH), TOUR.size()));
            // Periods with no common measure, so that no view comes twice.
            Framing framing = new Framing(
                    0.5 + 0.4 * Math.sin(seconds * 0.61),
                    0.5 + 0.4 * Math.sin(seconds * 0.43),
                    1.2 + 0.12 * Math.sin(seconds * 0.29));
            return framing.of(photograph.picture(), width, height);
        };
    }

    public static Scene still(Picture photograph) {
        return (seconds, width, height) -> Framing.WHOLE.of(photograph, width, height);
    }

    /**
     * Eight colour bars (white, yellow, cyan, green, magenta, red, blue, black) above a grey ramp in the lowest third,
     * along which an orange block moves.
     */
    public static Scene testCard() {
        return (seconds, width, height) -> {
            int[] pixels = new int[width * height];
            int blockWidth = width / BARS.length;
            int blockLeft = (int) (seconds / SECONDS_PER_CROSSING % 1 * (width - blockWidth));
            int rampTop = height * 2 / 3;
            for (int x = 0; x < width; x++) {
                int grey = 30 + x * 200 / width;
                boolean inBlock = x >= blockLeft && x < blockLeft + blockWidth;
                pixels[x] = BARS[x * BARS.length / width];
                pixels[rampTop * width + x] = inBlock ? Picture.pack(240, 140, 20) : Picture.pack(grey, grey, grey);
            }
            for (int y = 1; y < height; y++) {
                System.arraycopy(pixels, y < rampTop ? 0 : rampTop * width, pixels, y * width, width);
            }
            return new Picture(width, height, pixels);
        };
    }
}
