package dev.dualcam.camera;

/**
 * Proof that the service's gate has just allowed a loss of data. Every method that can destroy what a camera stores
 * asks for one, and the architecture test lets nothing but the gate make one.
 */
public final class ErasePermit {
    private final int entryCount;

    public ErasePermit(int entryCount) {
        this.entryCount = entryCount;
    }

    /** How many entries the camera held when the gate looked. A driver refuses to act if it now holds more. */
    public int entryCount() {
        return entryCount;
    }
}
