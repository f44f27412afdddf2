package dev.dualcam.camera.cpia.frame;

/**
 * Lays one line's payload over a row of the planes. A payload is pairs of pixels; in a compressed frame an odd byte
 * between pairs skips half its value in pixels, which keep what they had.
 */
final class LineDecoder {
    private static final int COLOUR_PAIR_BYTES = 4;
    private static final int LUMA_PAIR_BYTES = 2;

    /** Set in a skip of an odd number of pixels, which no camera sends. */
    private static final int ODD_SKIP = 0x02;

    private LineDecoder() {}

    /** Returns false if the payload does not make exactly one row. */
    static boolean decode(byte[] frame, int start, int end, YuvPlanes planes, int row) {
        int pairBytes = planes.hasOwnChroma(row) ? COLOUR_PAIR_BYTES : LUMA_PAIR_BYTES;
        int rowPairs = planes.width() / 2;
        // A line of full length has no room for skips, so all eight bits of each of its bytes are data.
        if (end - start == rowPairs * pairBytes) {
            store(frame, start, rowPairs, planes, row, 0);
            return true;
        }
        if (!FrameLayout.isCompressed(frame)) {
            return false;
        }
        int pair = 0;
        int at = start;
        while (at < end) {
            if ((frame[at] & 1) == 1) {
                if ((frame[at] & ODD_SKIP) != 0) {
                    return false;
                }
                pair += Byte.toUnsignedInt(frame[at++]) >> 2;
                continue;
            }
            int runStart = at;
            int runPairs = 0;
            for (; at < end && (frame[at] & 1) == 0; at += pairBytes) {
                runPairs++;
            }
            if (at > end || pair + runPairs > rowPairs) {
                return false;
            }
            store(frame, runStart, runPairs, planes, row, pair);
            pair += runPairs;
        }
        return pair == rowPairs;
    }

    private static void store(byte[] frame, int from, int pairs, YuvPlanes planes, int row, int firstPair) {
        byte[] luma = planes.luma();
        int lumaAt = row * planes.width() + 2 * firstPair;
        if (!planes.hasOwnChroma(row)) {
            System.arraycopy(frame, from, luma, lumaAt, pairs * LUMA_PAIR_BYTES);
            return;
        }
        byte[] blue = planes.blue();
        byte[] red = planes.red();
        int chromaAt = planes.chromaStart(row) + firstPair;
        int firstLuma = FrameLayout.isUyvy(frame) ? from + 1 : from;
        int firstChroma = FrameLayout.isUyvy(frame) ? from : from + 1;
        for (int pair = 0; pair < pairs; pair++) {
            int offset = pair * COLOUR_PAIR_BYTES;
            luma[lumaAt + 2 * pair] = frame[firstLuma + offset];
            luma[lumaAt + 2 * pair + 1] = frame[firstLuma + offset + 2];
            blue[chromaAt + pair] = frame[firstChroma + offset];
            red[chromaAt + pair] = frame[firstChroma + offset + 2];
        }
    }
}
