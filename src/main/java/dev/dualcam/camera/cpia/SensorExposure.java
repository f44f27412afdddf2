package dev.dualcam.camera.cpia;

/**
 * The values that the exposure commands carry.
 *
 * @param gain as a power of two
 * @param coarse in lines
 * @param boost digital gain over the default compensation of the colour channels, from 1 to 2
 */
record SensorExposure(int gain, int coarse, double boost) {
    static final SensorExposure DEFAULT = new SensorExposure(0, 185, 1);

    /** Red, the two greens and blue. */
    private static final int[] DEFAULT_COMPENSATION = {220, 214, 214, 230};

    private static final int COMPENSATION_ZERO = 128;
    private static final int COMPENSATION_OFFSET = 4;
    private static final int HIGHEST_COMPENSATION = 255;
    private static final int HIGHEST_GAIN = 3;

    /** An exposure this many lines short of a whole step is rounded up to it. */
    static final int STEP_MARGIN_LINES = 15;

    static SensorExposure parse(int[] reply) {
        double boost = 0;
        for (int channel = 0; channel < DEFAULT_COMPENSATION.length; channel++) {
            boost += (double) (reply[COMPENSATION_OFFSET + channel] - COMPENSATION_ZERO)
                    / (DEFAULT_COMPENSATION[channel] - COMPENSATION_ZERO)
                    / DEFAULT_COMPENSATION.length;
        }
        return new SensorExposure(
                Math.min(reply[0], HIGHEST_GAIN), reply[2] | reply[3] << Byte.SIZE, Math.max(1, boost));
    }

    int[] toData() {
        int[] data = toDataWithoutCompensation();
        for (int channel = 0; channel < DEFAULT_COMPENSATION.length; channel++) {
            long boosted = COMPENSATION_ZERO + Math.round((DEFAULT_COMPENSATION[channel] - COMPENSATION_ZERO) * boost);
            data[COMPENSATION_OFFSET + channel] = (int) Math.min(HIGHEST_COMPENSATION, boosted);
        }
        return data;
    }

    int[] toDataWithoutCompensation() {
        return new int[] {gain, 0, coarse & 0xFF, coarse >> Byte.SIZE, 0, 0, 0, 0};
    }

    /** As bright as this, but lasting a whole number of flickers; the boost makes up what that leaves short. */
    SensorExposure inStepsOf(int stepLines, FirmwareVersion firmware) {
        int wanted = coarse << gain;
        int mostSteps = (firmware.highestCoarseExposure() + 1) / stepLines;
        int lines = Math.max(1, Math.min(mostSteps, (wanted + STEP_MARGIN_LINES) / stepLines)) * stepLines - 1;
        return new SensorExposure(0, lines, Math.max(1, Math.min(2, (double) wanted / lines)));
    }

    /** As bright as this, as far as the firmware allows, with no boost and the least gain that will do. */
    SensorExposure unstepped(FirmwareVersion firmware) {
        int lines = (int) Math.round((coarse << gain) * boost);
        int doublings = 0;
        for (; lines > firmware.highestCoarseExposure() && doublings < firmware.highestGain(); doublings++) {
            lines /= 2;
        }
        return new SensorExposure(doublings, Math.max(1, Math.min(lines, firmware.highestCoarseExposure())), 1);
    }
}
