package dev.dualcam.develop.plane;

/** Three planes of one size. For a monochrome picture they are one and the same. */
public record Rgb(Plane red, Plane green, Plane blue) {}
