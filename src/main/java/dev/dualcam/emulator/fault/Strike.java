package dev.dualcam.emulator.fault;

/**
 * A fault that falls on one transfer.
 *
 * @param offset how many bytes get through before it
 * @param afterCommand whether the camera still obeys a USB command whose answer is lost
 * @param bitMask the bit that {@link Fault#FLIPPED_BYTE} changes
 */
public record Strike(Fault fault, int offset, boolean afterCommand, int bitMask) {}
