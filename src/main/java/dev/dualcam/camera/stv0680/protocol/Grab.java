package dev.dualcam.camera.stv0680.protocol;

import java.util.OptionalInt;

/** Where a grab puts its picture, as the parameter word of "grab image" and "grab and upload". */
public record Grab(int parameters) {
    private static final int UPDATE_INDEX = 0x1000;
    private static final int LAST_SLOT = 0x2000;
    private static final int NO_BEEP = 0x4000;
    private static final int CAMERA_INDEX = 0x8000;
    public static final int INDEX_BITS = 0x0FFF;

    /** As the shutter button does. A full camera refuses it. */
    public static final Grab NEXT_SLOT = new Grab(CAMERA_INDEX | UPDATE_INDEX);
    /** Leaves the index alone. On a full camera that slot holds the last picture. */
    public static final Grab LAST_SLOT_QUIETLY = new Grab(LAST_SLOT | NO_BEEP);

    /** The first stored entry that this grab would destroy, if any. */
    public OptionalInt firstEntryAtRisk(int entryCount, int capacity) {
        if ((parameters & CAMERA_INDEX) != 0) {
            return OptionalInt.empty();
        }
        int slot = (parameters & LAST_SLOT) != 0 ? Math.max(0, capacity - 1) : parameters & INDEX_BITS;
        return slot < entryCount ? OptionalInt.of(slot) : OptionalInt.empty();
    }
}
