package dev.dualcam.service.recover;

import dev.dualcam.media.StillFormat;

/** A picture of some format, starting at some byte of a memory dump. */
record Placement(int start, StillFormat format) {
    /** Where the next entry would start. */
    int end() {
        return start + format.sizeBytes();
    }

    int pixelsEnd() {
        return start + format.storedWidth() * format.storedHeight();
    }

    /** The distance to the pixel of the same colour two rows up. */
    int twoRows() {
        return 2 * format.storedWidth();
    }

    boolean isQuarterSize() {
        return format == StillFormat.QCIF || format == StillFormat.QVGA;
    }

    boolean fitsIn(int memoryBytes) {
        return start >= 0 && end() <= memoryBytes;
    }
}
