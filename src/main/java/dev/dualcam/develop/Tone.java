package dev.dualcam.develop;

/** A lookup table from light to display values: the sRGB curve, with an optional S-curve on top. */
final class Tone {
    /** The table's index for white. */
    static final int WHITE_LIGHT = (1 << 14) - 1;
    /** Display values keep this many bits below the final eight. */
    static final int SPARE_BITS = 4;

    static final int WHITE_DISPLAY = 255 << SPARE_BITS;

    private static final Tone STANDARD = standard();

    private final short[] table;

    private Tone(short[] table) {
        this.table = table;
    }

    /** Contrast runs from 0 to 1. */
    static Tone withContrast(float contrast) {
        if (contrast == 0) {
            return STANDARD;
        }
        short[] table = new short[WHITE_LIGHT + 1];
        for (int light = 0; light < table.length; light++) {
            float plain = (float) STANDARD.table[light] / WHITE_DISPLAY;
            float curved = plain * plain * (3 - 2 * plain);
            table[light] = (short) Math.round(WHITE_DISPLAY * (plain + contrast * (curved - plain)));
        }
        return new Tone(table);
    }

    /** The light, from 0 to 1, of an 8-bit sRGB value. */
    static double light(int value) {
        double encoded = value / 255.0;
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    /** Light out of range is clipped. */
    int display(int light) {
        return table[Math.max(0, Math.min(WHITE_LIGHT, light))];
    }

    /** Turns a row of light, where white is 1, into display values. */
    void display(float[] light, int[] values) {
        for (int x = 0; x < values.length; x++) {
            values[x] = display((int) (WHITE_LIGHT * light[x] + 0.5f));
        }
    }

    private static Tone standard() {
        short[] table = new short[WHITE_LIGHT + 1];
        for (int index = 0; index < table.length; index++) {
            double light = (double) index / WHITE_LIGHT;
            double encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
            table[index] = (short) Math.round(WHITE_DISPLAY * encoded);
        }
        return new Tone(table);
    }
}
