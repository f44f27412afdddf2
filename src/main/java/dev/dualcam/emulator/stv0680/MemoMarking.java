package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;

/** Ways in which a header might mark a memo. The real one was never published, so a driver has to bear them all. */
public enum MemoMarking {
    /** Width and height are 0. */
    NO_GEOMETRY,
    /** One row, as wide as 16 bits of the length allow. */
    ONE_ROW,
    /** Width and height are 0, and the reserved flag bit 1 is set. */
    RESERVED_FLAG,
    /** Width and height are left at the current picture format's, and only the size disagrees. */
    STALE_GEOMETRY;

    private static final int RESERVED_BIT = 0x02;

    public EntryHeader header(int samples, StillFormat current) {
        return switch (this) {
            case NO_GEOMETRY -> new EntryHeader(samples, 0, 0, Exposure.UNKNOWN, 0);
            case ONE_ROW -> new EntryHeader(samples, (char) samples, 1, Exposure.UNKNOWN, 0);
            case RESERVED_FLAG -> new EntryHeader(samples, 0, 0, Exposure.UNKNOWN, RESERVED_BIT);
            case STALE_GEOMETRY ->
                new EntryHeader(samples, current.storedWidth(), current.storedHeight(), Exposure.UNKNOWN, 0);
        };
    }
}
