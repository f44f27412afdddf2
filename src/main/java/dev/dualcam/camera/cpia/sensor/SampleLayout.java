package dev.dualcam.camera.cpia.sensor;

import java.io.IOException;

/** The ways in which a capture may hold the bus's nibbles. */
enum SampleLayout {
    /** Two in a byte, the earlier in the high half: the sensor's own bytes, or those shifted by a nibble. */
    PACKED,
    PACKED_LOW_FIRST,
    /** One in each byte, in bits 0 to 3. */
    LOW_HALF,
    HIGH_HALF,
    /** A free-running analyser's samples: the data in bits 0 to 3, and the clock in bit 4. */
    CLOCKED;

    private static final int NIBBLE = 0x0F;
    private static final int CLOCK = 0x10;

    void unpack(int previous, int sample, LineParser into) throws IOException {
        switch (this) {
            case PACKED -> {
                into.accept(sample >> 4);
                into.accept(sample & NIBBLE);
            }
            case PACKED_LOW_FIRST -> {
                into.accept(sample & NIBBLE);
                into.accept(sample >> 4);
            }
            case LOW_HALF -> into.accept(sample & NIBBLE);
            case HIGH_HALF -> into.accept(sample >> 4);
            case CLOCKED -> {
                // Just before a rising edge the data is steady, whichever edge it changes on.
                if ((~previous & sample & CLOCK) != 0) {
                    into.accept(previous & NIBBLE);
                }
            }
        }
    }
}
