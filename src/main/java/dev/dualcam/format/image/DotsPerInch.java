package dev.dualcam.format.image;

/** The resolution that a file states, from which other programs work out its size on paper. */
public record DotsPerInch(int across, int down) {
    /** What cameras write, as a photograph has no size of its own. */
    static final DotsPerInch NOMINAL = new DotsPerInch(72, 72);
}
