package dev.dualcam.emulator.stv0680;

/** The frames of the latest run of video: those put on the wire, and those lost because the host read too slowly. */
public record VideoCount(long sent, long missed) {}
