package dev.dualcam.media;

import java.util.stream.IntStream;

/** Converts BT.601's studio-range Y, Cb and Cr to RGB, in 16.16 fixed point. */
public final class Bt601 {
    private static final int FRACTION_BITS = 16;
    private static final int BLACK = 16;
    private static final int NEUTRAL = 128;
    private static final double RED_WEIGHT = 0.299;
    private static final double BLUE_WEIGHT = 0.114;
    private static final double GREEN_WEIGHT = 1 - RED_WEIGHT - BLUE_WEIGHT;
    private static final double RED_SPAN = 2 * (1 - RED_WEIGHT) * 255 / 224;
    private static final double BLUE_SPAN = 2 * (1 - BLUE_WEIGHT) * 255 / 224;

    private static final int LUMA_GAIN = fixed(255.0 / 219);
    private static final int CR_TO_RED = fixed(RED_SPAN);
    private static final int CR_TO_GREEN = fixed(-RED_SPAN * RED_WEIGHT / GREEN_WEIGHT);
    private static final int CB_TO_GREEN = fixed(-BLUE_SPAN * BLUE_WEIGHT / GREEN_WEIGHT);
    private static final int CB_TO_BLUE = fixed(BLUE_SPAN);

    /** Sums lie between -277 and 535; shifted by this they index a table, which is quicker than comparing. */
    private static final int CLAMP_ZERO = 384;

    private static final int[] CLAMPED = IntStream.range(0, 1024)
            .map(index -> Math.max(0, Math.min(255, index - CLAMP_ZERO)))
            .toArray();
    private static final int LUMA_OFFSET = fixed(CLAMP_ZERO + 0.5) - BLACK * LUMA_GAIN;

    private Bt601() {}

    /** Sets the pixel at {@code at} and the next, which share their colour. */
    public static void putPair(byte firstY, byte secondY, byte cb, byte cr, int[] pixels, int at) {
        int blue = Byte.toUnsignedInt(cb) - NEUTRAL;
        int red = Byte.toUnsignedInt(cr) - NEUTRAL;
        int toRed = LUMA_OFFSET + CR_TO_RED * red;
        int toGreen = LUMA_OFFSET + CR_TO_GREEN * red + CB_TO_GREEN * blue;
        int toBlue = LUMA_OFFSET + CB_TO_BLUE * blue;
        pixels[at] = pixel(firstY, toRed, toGreen, toBlue);
        pixels[at + 1] = pixel(secondY, toRed, toGreen, toBlue);
    }

    private static int pixel(byte luma, int toRed, int toGreen, int toBlue) {
        int level = LUMA_GAIN * Byte.toUnsignedInt(luma);
        return Picture.pack(clamp(level + toRed), clamp(level + toGreen), clamp(level + toBlue));
    }

    private static int clamp(int sum) {
        // The mask changes nothing, but spares the compiler a bounds check.
        return CLAMPED[(sum >> FRACTION_BITS) & (CLAMPED.length - 1)];
    }

    private static int fixed(double value) {
        return (int) Math.round(value * (1 << FRACTION_BITS));
    }
}
