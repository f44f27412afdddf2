package dev.dualcam.camera.cpia;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.common.Ids;

/** The sizes on offer. The camera has two, CIF and QCIF; the others are windows in the middle of one of those. */
enum Size {
    CIF(true, 352, 288),
    CIF_320(true, 320, 240),
    CIF_288(true, 288, 216),
    CIF_256(true, 256, 192),
    CIF_224(true, 224, 168),
    CIF_192(true, 192, 144),
    QCIF(false, 176, 144),
    QCIF_160(false, 160, 120),
    QCIF_128(false, 128, 96),
    QCIF_88(false, 88, 72),
    QCIF_64(false, 64, 48),
    QCIF_48(false, 48, 48);

    private static final int COLUMN_PIXELS = 8;
    private static final int ROW_LINES = 4;

    private final boolean fromCif;
    private final int width;
    private final int height;

    Size(boolean fromCif, int width, int height) {
        this.fromCif = fromCif;
        this.width = width;
        this.height = height;
    }

    boolean isFromCif() {
        return fromCif;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** First column, end column, first row and end row, on the camera's grid. */
    int[] window() {
        int firstColumn = (whole().width - width) / 2 / COLUMN_PIXELS;
        int firstRow = (whole().height - height) / 2 / ROW_LINES;
        return new int[] {firstColumn, firstColumn + width / COLUMN_PIXELS, firstRow, firstRow + height / ROW_LINES};
    }

    /** Probably where in a capture its upload may begin, in pairs of lines. These are the values that Linux sends. */
    int startLine() {
        return fromCif ? 120 : 60;
    }

    LiveMode mode() {
        String pixels = width + " × " + height;
        boolean isWhole = this == whole();
        String id = isWhole ? Ids.of(this) : width + "x" + height;
        String label = pixels + (isWhole ? " (" + name() + ")" : " (cropped)");
        return new LiveMode(id, label, width, height, SensorRate.FASTEST.perSecond(), LiveMode.Kind.VIDEO);
    }

    private Size whole() {
        return fromCif ? CIF : QCIF;
    }
}
