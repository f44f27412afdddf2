package dev.dualcam.ui.grid;

import java.util.Arrays;
import java.util.List;

/** Where the tiles and headings lie, for a given width. Tiles stretch so that the columns fill it. */
final class GridGeometry {
    static final double PADDING = 20;
    static final double HEADING_HEIGHT = 36;
    private static final double GAP_X = 14;
    private static final double GAP_Y = 8;
    private static final double LEAST_TILE_WIDTH = 164;

    /** A CIF picture's. */
    private static final double ASPECT = 352.0 / 288;

    private final int columns;
    private final double tileWidth;
    private final double tileHeight;

    /** Each row's first item, and then the number of items. */
    private final int[] rowStarts;

    private final double[] rowTops;

    /** The sections are in order, and the first starts at 0. With none, there are no headings. */
    GridGeometry(double width, int itemCount, List<Section> sections) {
        double room = Math.max(LEAST_TILE_WIDTH, width - 2 * PADDING) + GAP_X;
        columns = (int) (room / (LEAST_TILE_WIDTH + GAP_X));
        tileWidth = Math.floor(room / columns - GAP_X);
        tileHeight = Math.round(tileWidth / ASPECT) + Tile.CAPTION_HEIGHT;

        int[] starts = new int[itemCount / columns + sections.size() + 2];
        double[] tops = new double[starts.length];
        int rows = 0;
        int nextSection = 0;
        double top = sections.isEmpty() ? PADDING : GAP_Y;
        for (int index = 0; index < itemCount; rows++) {
            if (nextSection < sections.size() && sections.get(nextSection).firstIndex() == index) {
                nextSection++;
                top += HEADING_HEIGHT;
            }
            starts[rows] = index;
            tops[rows] = top;
            top += rowHeight();
            int end = nextSection < sections.size() ? sections.get(nextSection).firstIndex() : itemCount;
            index = Math.min(end, index + columns);
        }
        starts[rows] = itemCount;
        rowStarts = Arrays.copyOf(starts, rows + 1);
        rowTops = Arrays.copyOf(tops, rows);
    }

    double tileWidth() {
        return tileWidth;
    }

    double tileHeight() {
        return tileHeight;
    }

    double rowHeight() {
        return tileHeight + GAP_Y;
    }

    double left(int index) {
        return PADDING + (index - rowStarts[rowOf(index)]) * (tileWidth + GAP_X);
    }

    double top(int index) {
        return rowTops[rowOf(index)];
    }

    double height() {
        return rowTops.length == 0 ? 0 : rowTops[rowTops.length - 1] + tileHeight + PADDING;
    }

    /** The first item of the row at this distance from the top. */
    int firstAt(double offset) {
        return rowStarts[atOrBefore(Arrays.binarySearch(rowTops, offset))];
    }

    /** The most tiles that can show in this height, counting those cut by its edges. */
    int tilesIn(double height) {
        return ((int) Math.ceil(height / rowHeight()) + 1) * columns;
    }

    /** The item this many rows further down, in the same column or at the end of a shorter row. Negative is up. */
    int below(int index, int rows) {
        int from = rowOf(index);
        int to = Math.max(0, Math.min(rowTops.length - 1, from + rows));
        return Math.min(rowStarts[to] + index - rowStarts[from], rowStarts[to + 1] - 1);
    }

    private int rowOf(int index) {
        return atOrBefore(Arrays.binarySearch(rowStarts, index));
    }

    private static int atOrBefore(int searchResult) {
        return searchResult >= 0 ? searchResult : Math.max(0, -searchResult - 2);
    }
}
