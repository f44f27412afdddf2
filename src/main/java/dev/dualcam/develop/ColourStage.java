package dev.dualcam.develop;

import static dev.dualcam.develop.Tone.WHITE_LIGHT;

import dev.dualcam.develop.plane.Bayer;

/**
 * Turns rows of the sensor's balanced, linear light into display values: the colour matrix, a roll-off for what sRGB
 * cannot show, and the tone curve. Stills and live video share it, so they have the same colour. Not thread-safe.
 *
 * <p>Clipping one channel would turn an orange yellow. The roll-off only scales a colour and mixes it with its own grey,
 * which leaves its hue alone. Few pixels need it; the loops that all go through are plain enough for the JIT to vectorise.
 */
final class ColourStage {
    /** Light must stay within this, either side of zero, for the products to fit an int. */
    static final int MOST_LIGHT = 4 * WHITE_LIGHT;

    private static final int WEIGHT_BITS = 8;
    private static final int MOST_WEIGHT = Integer.MAX_VALUE / MOST_LIGHT / Bayer.CHANNELS;
    private static final int KNEE_BITS = 4;
    /** The roll-off starts this share of the way inside the gamut, and reaches the edge as far outside it. */
    private static final float KNEE = 1f / (1 << KNEE_BITS);

    private final int[] weights = new int[Bayer.CHANNELS * Bayer.CHANNELS];
    private final int[][] mixed;
    private final int[] margins;
    /** Negative for a colour that is past the knee. */
    private final int[] headroom;

    ColourStage(int width) {
        mixed = new int[Bayer.CHANNELS][width];
        margins = new int[width];
        headroom = new int[width];
    }

    /** Takes a grade's matrix, times a gain. Every row gets the same sum, so that rounding tints no grey. */
    void use(Grade grade, float gain) {
        double largest = 1;
        for (int cell = 0; cell < weights.length; cell++) {
            largest = Math.max(largest, Math.abs(grade.matrixCell(cell)));
        }
        int sum = (int) Math.round(Math.min(gain * (1 << WEIGHT_BITS), MOST_WEIGHT / largest));
        for (int first = 0; first < weights.length; first += Bayer.CHANNELS) {
            weights[first] = (int) Math.round(sum * grade.matrixCell(first));
            weights[first + 1] = (int) Math.round(sum * grade.matrixCell(first + 1));
            weights[first + 2] = sum - weights[first] - weights[first + 1];
        }
    }

    /** Works in place, on light where white is {@link Tone#WHITE_LIGHT}. */
    void show(RowPacker row, Tone tone) {
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            int first = Bayer.CHANNELS * channel;
            mix(row.red, row.green, row.blue, weights[first], weights[first + 1], weights[first + 2], mixed[channel]);
        }
        int[] red = mixed[Bayer.RED];
        int[] green = mixed[Bayer.GREEN];
        int[] blue = mixed[Bayer.BLUE];
        measureHeadroom(red, green, blue, margins, headroom);
        for (int x = 0; x < headroom.length; x++) {
            if (headroom[x] < 0) {
                rollOff(red, green, blue, x);
            }
        }
        tone.displayInRange(red, row.red);
        tone.displayInRange(green, row.green);
        tone.displayInRange(blue, row.blue);
    }

    private static void mix(int[] red, int[] green, int[] blue, int ofRed, int ofGreen, int ofBlue, int[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] = (ofRed * red[x] + ofGreen * green[x] + ofBlue * blue[x]) >> WEIGHT_BITS;
        }
    }

    /** The knee lies a margin above black, and a fixed span above that. Only the sign of the result means anything. */
    private static void measureHeadroom(int[] red, int[] green, int[] blue, int[] margins, int[] headroom) {
        int span = WHITE_LIGHT - (WHITE_LIGHT >> KNEE_BITS) - 1;
        for (int x = 0; x < margins.length; x++) {
            margins[x] = (red[x] + 2 * green[x] + blue[x]) >> (2 + KNEE_BITS);
        }
        System.arraycopy(margins, 0, headroom, 0, margins.length);
        addHeadroom(red, margins, span, headroom);
        addHeadroom(green, margins, span, headroom);
        addHeadroom(blue, margins, span, headroom);
    }

    private static void addHeadroom(int[] channel, int[] margins, int span, int[] headroom) {
        for (int x = 0; x < headroom.length; x++) {
            int above = channel[x] - margins[x];
            headroom[x] |= above | (span - above);
        }
    }

    private static void rollOff(int[] red, int[] green, int[] blue, int x) {
        int most = Math.max(red[x], Math.max(green[x], blue[x]));
        int least = Math.min(red[x], Math.min(green[x], blue[x]));
        int grey = (red[x] + 2 * green[x] + blue[x]) >> 2;
        if (grey <= 0 || least >= WHITE_LIGHT) {
            red[x] = green[x] = blue[x] = grey <= 0 ? 0 : WHITE_LIGHT;
            return;
        }
        // A colour too bright to show gives up half the excess, in stops, as brightness; fading takes the rest.
        float dimming = most > WHITE_LIGHT ? (float) Math.sqrt((float) WHITE_LIGHT / most) : 1;
        int shownGrey = Math.min(WHITE_LIGHT, (int) (dimming * grey));
        float towardsBlack = (float) (grey - least) / grey;
        float towardsWhite = dimming * (most - grey) / (WHITE_LIGHT - shownGrey + Float.MIN_NORMAL);
        float share = dimming * keptChroma(towardsBlack > towardsWhite ? towardsBlack : towardsWhite);
        red[x] = shownGrey + (int) (share * (red[x] - grey));
        green[x] = shownGrey + (int) (share * (green[x] - grey));
        blue[x] = shownGrey + (int) (share * (blue[x] - grey));
    }

    /** {@code reach} is a colour's distance from grey, where 1 is the edge of the gamut. The knee is a parabola. */
    private static float keptChroma(float reach) {
        if (reach <= 1 - KNEE) {
            return 1;
        }
        float room = reach < 1 + KNEE ? 1 + KNEE - reach : 0;
        return (1 - room * room / (4 * KNEE)) / reach;
    }
}
