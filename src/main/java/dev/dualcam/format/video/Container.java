package dev.dualcam.format.video;

import java.util.List;

/**
 * The layout of a file. Both AVI and our MP4 are a header of fixed length, then labelled chunks, then an index. The
 * labels alone are enough to make the index again, which is how a recording that was cut short is repaired.
 */
interface Container {
    /** Rates are stored as a whole number of these parts of a frame a second. */
    int RATE_SCALE = 10_000;

    /** The longest side that a header may claim. */
    int LONGEST_SIDE = 4096;

    /** What a header says. */
    record Header(Container container, int length, double framesPerSecond, boolean sealed) {}

    static int scaledRate(double framesPerSecond) {
        return (int) Math.max(1, Math.round(framesPerSecond * RATE_SCALE));
    }

    int width();

    int height();

    /** Zero for no sound. */
    int soundRateHz();

    FrameDecoder decoder();

    /** The header of a file whose index has this length, which is zero while there is none. */
    byte[] header(List<Chunk> chunks, double framesPerSecond, int indexBytes);

    /** The four letters that label a chunk. Its length follows them, little-endian. */
    String tag(Packet.Kind kind);

    byte[] index(List<Chunk> chunks, double framesPerSecond);
}
