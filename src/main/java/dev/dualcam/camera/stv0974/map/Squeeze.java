package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.common.BadInputException;

/** The chip's measure of JPEG compression, by which it scales the quantisation tables of T.81 annex K. */
public final class Squeeze {
    public static final int LEAST = 2;
    public static final int MOST = 67;

    /** The datasheet does not say whether its "Kbyte" is 1000 or 1024; its 2 Kbyte FIFO holds 2048. */
    public static final int KILOBYTE = 1024;

    /** A guess: the datasheet gives /32, /8 and, in the figures of table 6, /16. This is the register's own. */
    private static final double UNITY = 8;

    private Squeeze() {}

    public static double tableScale(int squeeze) {
        return nearest(squeeze) / UNITY;
    }

    public static int nearest(int amount) {
        return Math.max(LEAST, Math.min(MOST, amount));
    }

    /** Refuses a squeeze outside the range. The same bits go higher when they hold a size. */
    static void check(RegisterValues values) throws BadInputException {
        int amount = values.get(ImageRegisters.JPEG_AMOUNT);
        if (values.isOn(ImageRegisters.JPEG_BY_SQUEEZE) && (amount < LEAST || amount > MOST)) {
            throw new BadInputException(
                    "A JPEG squeeze cannot be " + amount + ". Set jpeg to a value from " + LEAST + " to " + MOST + ".");
        }
    }
}
