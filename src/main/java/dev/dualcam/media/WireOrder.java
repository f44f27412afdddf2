package dev.dualcam.media;

/** An STV0680 sends each row in two halves: first the pixels at x = 1, 3, 5..., then those at x = 0, 2, 4... */
public final class WireOrder {
    private WireOrder() {}

    public static RawFrame unshuffle(byte[] sent, int width, int height, boolean monochrome) {
        RawFrame frame = new RawFrame(width, height, new byte[width * height], monochrome);
        unshuffle(sent, 0, frame);
        return frame;
    }

    public static void unshuffle(byte[] sent, int offset, RawFrame into) {
        int width = into.width();
        int oddColumns = width / 2;
        byte[] codes = into.codes();
        for (int row = 0; row < codes.length; row += width) {
            int from = offset + row;
            for (int pair = 0; pair < oddColumns; pair++) {
                codes[row + 2 * pair] = sent[from + oddColumns + pair];
                codes[row + 2 * pair + 1] = sent[from + pair];
            }
            if (width % 2 == 1) {
                codes[row + width - 1] = sent[from + width - 1];
            }
        }
    }

    /** The frame as a camera sends it, padded with zeros to a multiple of 8 bytes. */
    public static byte[] shuffle(RawFrame frame) {
        int width = frame.width();
        byte[] codes = frame.codes();
        byte[] sent = new byte[(codes.length + 7) & ~7];
        for (int row = 0; row < codes.length; row += width) {
            for (int x = 0; x < width; x++) {
                sent[row + x / 2 + (x % 2 == 0 ? width / 2 : 0)] = codes[row + x];
            }
        }
        return sent;
    }
}
