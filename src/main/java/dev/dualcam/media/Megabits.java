package dev.dualcam.media;

import java.util.List;

/** The unit in which a camera's memory is sold. */
public final class Megabits {
    /** The two sizes of SDRAM that an STV0681 can have. */
    public static final int SMALL = 16;

    public static final int LARGE = 64;
    public static final List<Integer> SIZES = List.of(SMALL, LARGE);

    private static final int BYTES = (1 << 20) / Byte.SIZE;

    private Megabits() {}

    public static int toBytes(int megabits) {
        return megabits * BYTES;
    }

    public static int ofBytes(int bytes) {
        return bytes / BYTES;
    }
}
