package dev.dualcam.camera.cpia.frame;

/**
 * Reads the parts of a frame in place, so that no frame costs an allocation.
 *
 * <pre>
 * frame = 64-byte header | a record for each line sent | FF FF FF FF | padding
 * record = length, low byte first, of what follows | payload | FD
 * </pre>
 */
public final class FrameLayout {
    public static final int HEADER_BYTES = 64;
    public static final int END_MARK_BYTES = 4;
    static final byte END_MARK = (byte) 0xFF;

    static final int LENGTH_BYTES = 2;
    static final byte LINE_END = (byte) 0xFD;

    private static final int CIF_WIDTH = 352;
    private static final int CIF_HEIGHT = 288;

    /** An uncompressed 4:2:2 CIF frame; compression never makes a line longer. */
    public static final int LARGEST_BYTES =
            HEADER_BYTES + CIF_HEIGHT * (LENGTH_BYTES + 2 * CIF_WIDTH + 1) + END_MARK_BYTES;

    private static final byte FIRST_MAGIC = 0x19;
    private static final byte SECOND_MAGIC = 0x68;
    private static final int IS_CIF = 16;
    private static final int IS_422 = 17;
    private static final int IS_UYVY = 18;
    private static final int FIRST_COLUMN = 24;
    private static final int END_COLUMN = 25;
    private static final int FIRST_ROW = 26;
    private static final int END_ROW = 27;
    private static final int IS_COMPRESSED = 28;
    private static final int IS_DECIMATED = 29;
    private static final int HALF_COARSE_EXPOSURE = 39;
    private static final int COLUMN_PIXELS = 8;
    private static final int ROW_LINES = 4;
    private static final int LONGEST_SKIP_PIXELS = 126;

    private FrameLayout() {}

    /** Whether these bytes, however few, are how a frame begins. */
    public static boolean beginsFrame(byte[] bytes, int length) {
        return length > 0 && bytes[0] == FIRST_MAGIC && (length == 1 || bytes[1] == SECOND_MAGIC);
    }

    public static boolean endsFrame(byte[] bytes, int end) {
        return end >= END_MARK_BYTES && (bytes[end - 1] & bytes[end - 2] & bytes[end - 3] & bytes[end - 4]) == END_MARK;
    }

    /** The size of a frame in which nothing has changed. */
    static int smallestBytes(int width, int lines) {
        int skips = (width + LONGEST_SKIP_PIXELS - 1) / LONGEST_SKIP_PIXELS;
        return HEADER_BYTES + lines * (LENGTH_BYTES + skips + 1) + END_MARK_BYTES;
    }

    static boolean hasHeader(byte[] frame, int length) {
        if (length < HEADER_BYTES || !beginsFrame(frame, length)) {
            return false;
        }
        int flags = frame[IS_CIF] | frame[IS_422] | frame[IS_UYVY] | frame[IS_COMPRESSED] | frame[IS_DECIMATED];
        int scale = frame[IS_CIF] == 1 ? 1 : 2;
        return (flags & ~1) == 0
                && width(frame) > 0
                && height(frame) > 0
                && unsigned(frame, END_COLUMN) * COLUMN_PIXELS * scale <= CIF_WIDTH
                && unsigned(frame, END_ROW) * ROW_LINES * scale <= CIF_HEIGHT;
    }

    static int width(byte[] frame) {
        return COLUMN_PIXELS * (unsigned(frame, END_COLUMN) - unsigned(frame, FIRST_COLUMN));
    }

    static int height(byte[] frame) {
        return ROW_LINES * (unsigned(frame, END_ROW) - unsigned(frame, FIRST_ROW));
    }

    /** The native size, the subsampling and the window's corner, as one number to compare. */
    static int view(byte[] frame) {
        return frame[IS_CIF] << 24 | frame[IS_422] << 16 | frame[FIRST_COLUMN] << 8 | frame[FIRST_ROW];
    }

    static boolean is422(byte[] frame) {
        return frame[IS_422] == 1;
    }

    static boolean isUyvy(byte[] frame) {
        return frame[IS_UYVY] == 1;
    }

    static boolean isCompressed(byte[] frame) {
        return frame[IS_COMPRESSED] == 1;
    }

    static boolean isDecimated(byte[] frame) {
        return frame[IS_DECIMATED] == 1;
    }

    static int recordCount(byte[] frame) {
        return isDecimated(frame) ? height(frame) / 2 : height(frame);
    }

    static int recordLength(byte[] frame, int at) {
        return unsigned(frame, at) | unsigned(frame, at + 1) << 8;
    }

    /** Meaningful on firmware 1.02 alone, where 0 says nothing. */
    static int coarseExposure(byte[] frame) {
        return 2 * unsigned(frame, HALF_COARSE_EXPOSURE);
    }

    private static int unsigned(byte[] frame, int at) {
        return Byte.toUnsignedInt(frame[at]);
    }
}
