package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.LensShading;
import org.jspecify.annotations.Nullable;

/**
 * What each code above black is multiplied by, for white balance and lens shading: a factor for its column times one for
 * its row. Allocates nothing after it is built. Not thread-safe.
 */
final class PixelGains {
    private static final int COLUMN_BITS = 9;
    private static final int ROW_BITS = 8;
    /** These keep the products within an int. */
    private static final float MOST_COLUMN_GAIN = 400;

    private static final float MOST_ROW_GAIN = 5;

    private final int width;
    private final int height;
    private final boolean monochrome;
    /** The lens's factors, by the parity of the row and then the column; and the other way round. */
    private final float[][] lensColumns;

    private final float[][] lensRows;
    private final float[] channels = new float[Bayer.CHANNELS];
    private final int[][] fixedColumns;
    /** 0 and -1 by turns: a mask that lets the JIT vectorise a row of two colours. */
    private final int[] odd;

    private @Nullable LensShading tabulated;

    PixelGains(int width, int height, boolean monochrome) {
        this.width = width;
        this.height = height;
        this.monochrome = monochrome;
        lensColumns = new float[2][width];
        lensRows = new float[2][height];
        fixedColumns = new int[2][width];
        odd = new int[width];
        for (int x = 1; x < width; x += 2) {
            odd[x] = -1;
        }
    }

    /** Takes a grade's gains, times a factor. */
    void use(Grade grade, float factor) {
        if (!grade.shading.equals(tabulated)) {
            tabulate(grade.shading);
        }
        for (int channel = 0; channel < channels.length; channel++) {
            channels[channel] = factor * grade.gain(channel);
        }
        for (int parity = 0; parity < 2; parity++) {
            for (int x = 0; x < width; x++) {
                float gain = channels[channel(x, parity)] * lensColumns[parity][x] / (1 << Tone.SPARE_BITS);
                fixedColumns[parity][x] = Math.round(Math.min(MOST_COLUMN_GAIN, gain) * (1 << COLUMN_BITS));
            }
        }
    }

    float at(int x, int y) {
        return channels[channel(x, y)] * lensColumns[y & 1][x] * lensRows[x & 1][y];
    }

    /** The same in integers: turns a row of codes, with {@link Tone#SPARE_BITS}, into light. */
    void apply(int[] row, int y, float blackCode) {
        int[] columns = fixedColumns[y & 1];
        int[] oddMask = odd;
        int black = Math.round(blackCode * (1 << Tone.SPARE_BITS));
        int evenGain = Math.round(Math.min(MOST_ROW_GAIN, lensRows[0][y]) * (1 << ROW_BITS));
        int oddExtra = Math.round(Math.min(MOST_ROW_GAIN, lensRows[1][y]) * (1 << ROW_BITS)) - evenGain;
        for (int x = 0; x < row.length; x++) {
            row[x] = ((row[x] - black) * columns[x]) >> COLUMN_BITS;
        }
        for (int x = 0; x < row.length; x++) {
            row[x] = (row[x] * (evenGain + (oddExtra & oddMask[x]))) >> ROW_BITS;
        }
    }

    private void tabulate(LensShading shading) {
        tabulated = shading;
        for (int parity = 0; parity < 2; parity++) {
            for (int x = 0; x < width; x++) {
                lensColumns[parity][x] = (float) shading.columnGain(channel(x, parity), x, width, height);
            }
            for (int y = 0; y < height; y++) {
                lensRows[parity][y] = (float) shading.rowGain(channel(parity, y), y, width, height);
            }
        }
    }

    private int channel(int x, int y) {
        return monochrome ? Bayer.GREEN : Bayer.channel(x, y);
    }
}
