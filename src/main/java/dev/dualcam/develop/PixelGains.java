package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.LensShading;
import org.jspecify.annotations.Nullable;

/** What each code above black is multiplied by, for white balance and lens shading. Not thread-safe. */
final class PixelGains {
    private final int height;
    private final boolean monochrome;
    /** The lens's factors, by the parity of the row and then the column; and the other way round. */
    private final float[][] ofColumns;

    private final float[][] ofRows;
    private final float[] row;
    private @Nullable LensShading tabulated;

    PixelGains(int width, int height, boolean monochrome) {
        this.height = height;
        this.monochrome = monochrome;
        ofColumns = new float[2][width];
        ofRows = new float[2][height];
        row = new float[width];
    }

    /** The gains along one row, times a factor. The next call overwrites them. */
    float[] row(int y, Grade grade, float factor) {
        if (!grade.shading.equals(tabulated)) {
            tabulate(grade.shading);
        }
        float[] columns = ofColumns[y & 1];
        for (int first = 0; first < 2; first++) {
            float gain = factor * grade.gain(channel(first, y)) * ofRows[first][y];
            for (int x = first; x < row.length; x += 2) {
                row[x] = gain * columns[x];
            }
        }
        return row;
    }

    private void tabulate(LensShading shading) {
        tabulated = shading;
        for (int parity = 0; parity < 2; parity++) {
            for (int x = 0; x < row.length; x++) {
                ofColumns[parity][x] = (float) shading.columnGain(channel(x, parity), x, row.length, height);
            }
            for (int y = 0; y < height; y++) {
                ofRows[parity][y] = (float) shading.rowGain(channel(parity, y), y, row.length, height);
            }
        }
    }

    private int channel(int x, int y) {
        return monochrome ? Bayer.GREEN : Bayer.channel(x, y);
    }
}
