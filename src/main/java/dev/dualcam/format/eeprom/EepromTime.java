package dev.dualcam.format.eeprom;

/**
 * A time as the EEPROM holds it: a byte of 256 ms steps and a byte of 10 ms steps. Those are the datasheet's units, and
 * they are doubtful: the pair may be plain milliseconds. Putting all that fits into the high byte keeps both readings
 * within a quarter of a second of each other.
 */
record EepromTime(int high, int low) {
    private static final int HIGH_STEP_MILLIS = 256;
    private static final int LOW_STEP_MILLIS = 10;

    static final int LONGEST_MILLIS = EepromImage.LARGEST_BYTE * (HIGH_STEP_MILLIS + LOW_STEP_MILLIS);

    /** Within 5 ms of a time from 0 to {@link #LONGEST_MILLIS}. */
    static EepromTime nearest(int millis) {
        int high = Math.min(EepromImage.LARGEST_BYTE, millis / HIGH_STEP_MILLIS);
        return new EepromTime(high, (millis - high * HIGH_STEP_MILLIS + LOW_STEP_MILLIS / 2) / LOW_STEP_MILLIS);
    }

    int millis() {
        return high * HIGH_STEP_MILLIS + low * LOW_STEP_MILLIS;
    }
}
