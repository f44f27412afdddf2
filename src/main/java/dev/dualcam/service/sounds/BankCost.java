package dev.dualcam.service.sounds;

import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Quantities;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.Sound;
import dev.dualcam.media.StillFormat;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundBank;

/** What a bank takes from the pictures of a camera with so much memory, by the provisional layout. */
public record BankCost(long footprintBytes, int memoryMbit) {

    public static BankCost of(SoundBank bank, int memoryMbit) {
        return new BankCost(ProvisionalSoundLayout.footprintBytes(bank.lengths()), memoryMbit);
    }

    public boolean fits() {
        return footprintBytes <= memoryBytes();
    }

    /** The part of the memory that the bank takes; above 1 if it does not fit. */
    public double share() {
        return (double) footprintBytes / memoryBytes();
    }

    /** How much sound has to go before the bank fits. */
    public double excessSeconds() {
        return Math.max(0, Math.ceil(100.0 * (double) (footprintBytes - memoryBytes()) / Sound.CAMERA_RATE_HZ) / 100);
    }

    /** What an empty camera holds when it has no sounds. */
    public int picturesWithout(StillFormat format) {
        return ProvisionalSoundLayout.picturesThatFit(format, memoryBytes(), 0);
    }

    public int picturesLeft(StillFormat format) {
        return ProvisionalSoundLayout.picturesThatFit(format, memoryBytes(), footprintBytes);
    }

    public int picturesLost(StillFormat format) {
        return picturesWithout(format) - picturesLeft(format);
    }

    public void requireFit() throws BadInputException {
        if (!fits()) {
            throw new BadInputException("The bank does not fit a " + memoryMbit + " Mbit camera: it needs "
                    + Quantities.bytes(footprintBytes) + " of " + Quantities.bytes(memoryBytes()) + ". Trim at least "
                    + Seconds.text(excessSeconds()) + " from its sounds.");
        }
    }

    private int memoryBytes() {
        return Megabits.toBytes(memoryMbit);
    }
}
