package dev.dualcam.camera.stv0974.stream;

/** The second bytes of JPEG's markers (ITU-T T.81, table B.1). */
final class JpegMarker {
    static final int PREFIX = 0xFF;
    static final int START_OF_IMAGE = 0xD8;
    static final int END_OF_IMAGE = 0xD9;
    static final int START_OF_SCAN = 0xDA;

    /** From the marker of a frame header to the end of its width. */
    static final int FRAME_SIZE_BYTES = 9;

    private static final int STUFFING = 0x00;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int FIRST_RESTART = 0xD0;
    private static final int FIRST_APPLICATION = 0xE0;

    private JpegMarker() {}

    /** Whether FF and this byte may stand inside compressed data. */
    static boolean belongsInScan(int marker) {
        return marker == STUFFING || (marker >= FIRST_RESTART && marker < START_OF_IMAGE);
    }

    /** Whether a length and a segment follow it. */
    static boolean startsSegment(int marker) {
        return (marker >= BASELINE_FRAME && marker < FIRST_RESTART) || (marker >= START_OF_SCAN && marker < PREFIX);
    }

    static boolean startsFrameHeader(int marker) {
        return marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME;
    }

    /** Whether its segment may hold anything, such as a thumbnail. */
    static boolean startsFreeData(int marker) {
        return marker >= FIRST_APPLICATION && marker < PREFIX;
    }
}
