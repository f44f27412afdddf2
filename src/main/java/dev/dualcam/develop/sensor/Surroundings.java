package dev.dualcam.develop.sensor;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.media.RawFrame;

/** What lies around a pixel that may be bad. */
final class Surroundings {
    private static final int SPECKLE_RADIUS = 10;
    /** Counting the pixel itself. */
    private static final int MOST_SPECKS = 3;

    private Surroundings() {}

    /** Beyond the edge, gives a nearby pixel of the same colour. */
    static int code(RawFrame frame, int x, int y) {
        return frame.code(inside(x, frame.width()), inside(y, frame.height()));
    }

    /** Steps back by four, which keeps the colour; a mirror would make a pixel near the edge its own neighbour. */
    static int inside(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        return Plane.mirror(index < 0 ? index + 4 : index - 4, length);
    }

    /**
     * How far the four adjacent pixels lie, on average, above their own colour's pixels on either side. One that is
     * full, alone, may be stuck too, and does not count.
     */
    static float spill(RawFrame frame, int x, int y) {
        float sum = 0;
        float fromFull = 0;
        int full = 0;
        for (int side = 0; side < 4; side++) {
            int across = side < 2 ? 2 * side - 1 : 0;
            int down = side < 2 ? 0 : 2 * side - 5;
            int code = code(frame, x + across, y + down);
            int one = code(frame, x + across + 2 * down, y + down + 2 * across);
            int other = code(frame, x + across - 2 * down, y + down - 2 * across);
            float excess = code - 0.5f * (one + other);
            sum += excess;
            if (code >= Codes.CLIPPED) {
                fromFull += excess;
                full++;
            }
        }
        return full == 1 ? (sum - fromFull) / 3 : sum / 4;
    }

    /** Where the scene has other specks, such as stars or gravel, one more is no surprise. */
    static boolean speckled(RawFrame frame, int x, int y, float leastExcess) {
        int lastRow = Math.min(frame.height() - 1, y + SPECKLE_RADIUS);
        int lastColumn = Math.min(frame.width() - 1, x + SPECKLE_RADIUS);
        int specks = 0;
        for (int row = Math.max(0, y - SPECKLE_RADIUS); row <= lastRow && specks <= MOST_SPECKS; row++) {
            for (int column = Math.max(0, x - SPECKLE_RADIUS); column <= lastColumn; column++) {
                int twice = 2 * frame.code(column, row);
                int across = twice - code(frame, column - 2, row) - code(frame, column + 2, row);
                int down = twice - code(frame, column, row - 2) - code(frame, column, row + 2);
                specks += Math.min(Math.abs(across), Math.abs(down)) > 2 * leastExcess ? 1 : 0;
            }
        }
        return specks > MOST_SPECKS;
    }
}
