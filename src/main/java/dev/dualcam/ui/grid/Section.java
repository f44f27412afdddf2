package dev.dualcam.ui.grid;

/** A run of tiles under a heading. It starts on a new row at {@code firstIndex}, and ends where the next starts. */
public record Section(int firstIndex, String title, String detail) {}
