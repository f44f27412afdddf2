package dev.dualcam.emulator.cpia;

/** How one frame is coded. A pair is sent when a sample differs from the stored one by more than its threshold. */
record Coding(boolean compressed, boolean decimated, int lumaThreshold, int chromaThreshold) {}
