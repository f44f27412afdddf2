package dev.dualcam.emulator.cpia;

/** The format and the window, which is on a grid of 8 pixels by 4 lines, with its ends excluded. */
record Window(boolean cif, boolean is422, boolean uyvy, int firstColumn, int endColumn, int firstRow, int endRow) {
    static final int CIF_WIDTH = 352;
    static final int CIF_HEIGHT = 288;

    private static final int COLUMN_PIXELS = 8;
    private static final int ROW_LINES = 4;

    static final Window WHOLE = new Window(true, false, false, 0, CIF_WIDTH / COLUMN_PIXELS, 0, CIF_HEIGHT / ROW_LINES);

    Window withFormat(Request request) {
        return new Window(
                request.p1() != 0, request.p2() != 0, request.p3() != 0, firstColumn, endColumn, firstRow, endRow);
    }

    Window withEdges(Request request) {
        return new Window(cif, is422, uyvy, request.p1(), request.p2(), request.p3(), request.p4());
    }

    /** As much of this as lies in the picture, and never nothing. */
    Window fitted() {
        int right = Math.max(1, Math.min(endColumn, nativeWidth() / COLUMN_PIXELS));
        int bottom = Math.max(1, Math.min(endRow, nativeHeight() / ROW_LINES));
        return new Window(
                cif, is422, uyvy, Math.min(firstColumn, right - 1), right, Math.min(firstRow, bottom - 1), bottom);
    }

    int nativeWidth() {
        return cif ? CIF_WIDTH : CIF_WIDTH / 2;
    }

    int nativeHeight() {
        return cif ? CIF_HEIGHT : CIF_HEIGHT / 2;
    }

    int left() {
        return firstColumn * COLUMN_PIXELS;
    }

    int top() {
        return firstRow * ROW_LINES;
    }

    int width() {
        return (endColumn - firstColumn) * COLUMN_PIXELS;
    }

    int height() {
        return (endRow - firstRow) * ROW_LINES;
    }
}
