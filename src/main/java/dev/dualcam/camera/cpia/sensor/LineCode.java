package dev.dualcam.camera.cpia.sensor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows an escape sequence: a 1, three bits of meaning and four of protection. Any two differ in four bits. */
enum LineCode {
    END_OF_LINE(0x80),
    BLANK_LINE(0x9D),
    BLACK_LINE(0xAB),
    VISIBLE_LINE(0xB6),
    START_OF_EVEN_FIELD(0xC7),
    END_OF_EVEN_FIELD(0xDA),
    START_OF_ODD_FIELD(0xEC),
    END_OF_ODD_FIELD(0xF1);

    private static final List<LineCode> ALL = List.of(values());

    private final int bits;

    LineCode(int bits) {
        this.bits = bits;
    }

    /** The code that is at most one bit away. A byte with two wrong bits is near none. */
    static @Nullable LineCode nearest(int received) {
        for (LineCode code : ALL) {
            if (Integer.bitCount(code.bits ^ received) <= 1) {
                return code;
            }
        }
        return null;
    }

    boolean isExactly(int received) {
        return bits == received;
    }
}
