package dev.dualcam.emulator.sensor;

import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Ready-made scenes. Making one reads no file. */
public final class Scenes {
    private static final List<Photograph> TOUR = List.of(Photograph.CAT, Photograph.COFFEE, Photograph.ROCKET);
    private static final List<Lamp> LAMPS = List.of(Lamp.SHADE, Lamp.TUNGSTEN, Lamp.SUN, Lamp.WHITE, Lamp.WARM);
    private static final double SECONDS_PER_PHOTOGRAPH = 20;
    private static final int[] BARS = {
        Picture.pack(235, 235, 235), Picture.pack(220, 220, 30), Picture.pack(30, 220, 220), Picture.pack(30, 220, 30),
        Picture.pack(220, 30, 220), Picture.pack(220, 30, 30), Picture.pack(30, 30, 220), Picture.pack(30, 30, 30)
    };
    private static final double SECONDS_PER_CROSSING = 4;

    /** The ColorChecker's published sRGB values, in reading order. */
    private static final int[] CHECKER = {
        0x735244, 0xC29682, 0x627A9D, 0x576C43, 0x8580B1, 0x67BDAA,
        0xD67E2C, 0x505BA6, 0xC15A63, 0x5E3C6C, 0x9DBC40, 0xE0A32E,
        0x383D96, 0x469449, 0xAF363C, 0xE7C71F, 0xBB5695, 0x0885A1,
        0xF3F3F2, 0xC8C8C8, 0xA0A0A0, 0x7A7A79, 0x555555, 0x343434
    };

    private Scenes() {}

    /** A hand-held camera that wanders over one photograph after another, each time under another lamp. */
    public static Scene demo() {
        Scene tour = (seconds, width, height) -> {
            Photograph photograph = stopAt(seconds, TOUR);
            // Periods with no common measure, so that no view comes twice.
            Framing framing = new Framing(
                    0.5 + 0.4 * Math.sin(seconds * 0.61),
                    0.5 + 0.4 * Math.sin(seconds * 0.43),
                    1.2 + 0.12 * Math.sin(seconds * 0.29));
            return framing.of(photograph.picture(), width, height);
        };
        return lit(tour, seconds -> stopAt(seconds, LAMPS));
    }

    private static <T> T stopAt(double seconds, List<T> stops) {
        return stops.get(Math.floorMod((long) (seconds / SECONDS_PER_PHOTOGRAPH), stops.size()));
    }

    public static Scene still(Picture photograph) {
        return (seconds, width, height) -> Framing.WHOLE.of(photograph, width, height);
    }

    /** A scene under another lamp. */
    public static Scene under(Lamp lamp, Scene scene) {
        return lit(scene, seconds -> lamp);
    }

    private static Scene lit(Scene scene, DoubleFunction<Lamp> lampAt) {
        return new Scene() {
            @Override
            public Picture view(double seconds, int width, int height) {
                return scene.view(seconds, width, height);
            }

            @Override
            public Lamp lamp(double seconds) {
                return lampAt.apply(seconds);
            }
        };
    }

    /** A sheet of white paper that fills the view, exposed to 0.6 of full scale. */
    public static Scene whiteSheet() {
        return plain(Picture.pack(204, 204, 204));
    }

    public static Scene coveredLens() {
        return plain(Picture.pack(0, 0, 0));
    }

    private static Scene plain(int colour) {
        return (seconds, width, height) -> {
            int[] pixels = new int[width * height];
            Arrays.fill(pixels, colour);
            return new Picture(width, height, pixels);
        };
    }

    /**
     * A ColorChecker on a grey table. Its six by four cells, each a patch in a black border, span the middle three
     * quarters of the width and the middle 0.6 of the height.
     */
    public static Scene colourChecker() {
        return (seconds, width, height) -> {
            int[] pixels = new int[width * height];
            Arrays.setAll(pixels, at -> {
                int y = at / width;
                return checkerAt(((at % width + 0.5) / width - 0.125) * 8, ((y + 0.5) / height - 0.2) / 0.15);
            });
            return new Picture(width, height, pixels);
        };
    }

    private static int checkerAt(double column, double row) {
        if (column < 0 || column >= 6 || row < 0 || row >= 4) {
            return Picture.pack(110, 110, 110);
        }
        boolean border = Math.max(Math.abs(column % 1 - 0.5), Math.abs(row % 1 - 0.5)) > 0.42;
        return border ? Picture.pack(25, 25, 25) : Picture.OPAQUE | CHECKER[6 * (int) row + (int) column];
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
