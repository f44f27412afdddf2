package dev.dualcam.ui.grid;

/** Where the tiles lie, for a given width. Tiles stretch so that the columns fill it. */
record GridGeometry(int columns, double tileWidth, double tileHeight) {
    static final double PADDING = 20;
    private static final double GAP_X = 14;
    private static final double GAP_Y = 8;
    private static final double LEAST_TILE_WIDTH = 164;
    /** A CIF picture's. */
    private static final double ASPECT = 352.0 / 288;

    static GridGeometry across(double width) {
        double room = Math.max(LEAST_TILE_WIDTH, width - 2 * PADDING) + GAP_X;
        int columns = (int) (room / (LEAST_TILE_WIDTH + GAP_X));
        double tileWidth = Math.floor(room / columns - GAP_X);
        return new GridGeometry(columns, tileWidth, Math.round(tileWidth / ASPECT) + Tile.CAPTION_HEIGHT);
    }

    double rowHeight() {
        return tileHeight + GAP_Y;
    }

    double left(int index) {
        return PADDING + (index % columns) * (tileWidth + GAP_X);
    }

    double top(int index) {
        int row = index / columns;
        return PADDING + row * rowHeight();
    }

    double height(int itemCount) {
        return itemCount == 0 ? 0 : top(itemCount - 1) + tileHeight + PADDING;
    }

    /** The first item of the row at this distance from the top. */
    int firstAt(double offset) {
        return Math.max(0, (int) ((offset - PADDING) / rowHeight())) * columns;
    }

    /** The most tiles that can show in this height, counting those cut by its edges. */
    int tilesIn(double height) {
        return ((int) Math.ceil(height / rowHeight()) + 1) * columns;
    }
}
