package dev.dualcam.develop;

/** A lookup table from light to display values: the sRGB curve, with an optional S-curve on top. */
final class Tone {
    /** The table's index for white. */
    static final int WHITE_LIGHT = (1 << 14) - 1;
    /** Display values keep this many bits below the final eight. */
    static final int SPARE_BITS = 4;

    static final int WHITE_DISPLAY = 255 << SPARE_BITS;

    /** The square of a {@link #squareRoot} is the light, with this many more bits. */
    static final int ROOT_BITS = 10;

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

    /** Turns a row of light into display values, in place. Light out of range is clipped. */
    void display(int[] row) {
        // Clamping by masks, in a loop of its own, lets the JIT vectorise it.
        for (int x = 0; x < row.length; x++) {
            int over = (row[x] & ~(row[x] >> 31)) - WHITE_LIGHT;
            row[x] = WHITE_LIGHT + (over & (over >> 31));
        }
        displayInRange(row, row);
    }

    /** The same for light that is in range. The mask changes nothing, but spares the JIT a check of each index. */
    void displayInRange(int[] light, int[] values) {
        short[] curve = table;
        for (int x = 0; x < light.length; x++) {
            values[x] = curve[light[x] & (curve.length - 1)];
        }
    }

    /** The square root, in place of a curve for display. Its values have 12 bits, as display values do. */
    static Tone squareRoot() {
        short[] table = new short[WHITE_LIGHT + 1];
        for (int light = 0; light < table.length; light++) {
            table[light] = (short) Math.round(Math.sqrt(light << ROOT_BITS));
        }
        return new Tone(table);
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
