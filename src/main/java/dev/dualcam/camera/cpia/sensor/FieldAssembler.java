package dev.dualcam.camera.cpia.sensor;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;

/**
 * Stacks visible lines into frames. The scan is progressive, so each field, odd or even, is a whole picture. One with
 * a line missing or of the wrong length is counted and left out.
 */
final class FieldAssembler {
    /** Room for the VGA sensors that share this bus format. */
    static final int WIDEST = 644;

    /** For a line whose number failed its parity; it is taken to follow the line before. */
    static final int UNNUMBERED = -1;

    private static final int TALLEST = 484;

    /** The sensor's sizes, with its border and without: height by width. */
    private static final Map<Integer, Integer> KNOWN_HEIGHTS = Map.of(356, 292, 352, 288);

    private final FrameSink sink;
    private final byte[] codes = new byte[WIDEST * TALLEST];
    private int width;
    private int height;
    private int nextNumber = UNNUMBERED;
    private boolean sawStart;
    private boolean spoiled;
    private long lostFrames;

    FieldAssembler(FrameSink sink) {
        this.sink = sink;
    }

    void start() throws IOException {
        close(true);
        sawStart = true;
    }

    void end() throws IOException {
        close(true);
    }

    /** The capture stops here. */
    void cut() throws IOException {
        close(false);
    }

    void spoil() {
        spoiled = true;
    }

    void addLine(int number, byte[] pixels, int length) throws IOException {
        if (number != UNNUMBERED && nextNumber != UNNUMBERED) {
            if (number < nextNumber - height / 2 - 1) {
                close(false); // The count has gone back to the top, so the codes between two fields were lost.
            } else if (number != nextNumber) {
                spoil();
            }
        }
        if (height == 0) {
            width = length;
        }
        if (length == width && height < TALLEST) {
            System.arraycopy(pixels, 0, codes, height++ * width, width);
        } else {
            spoil();
        }
        if (number != UNNUMBERED) {
            nextNumber = number + 1;
        } else if (nextNumber != UNNUMBERED) {
            nextNumber++;
        }
    }

    long lostFrames() {
        return lostFrames;
    }

    private void close(boolean sawEnd) throws IOException {
        if (!spoiled && isWhole(sawEnd)) {
            // The datasheet's text does not give the colour order, so it is presumed GRBG like its sister sensors'.
            sink.accept(RawFrame.mosaic(width, height, Arrays.copyOf(codes, width * height)));
        } else if (spoiled || height > 0) {
            lostFrames++;
        }
        height = 0;
        nextNumber = UNNUMBERED;
        sawStart = false;
        spoiled = false;
    }

    /** A known size proves itself. Any other must lie between a field's codes, and hold whole Bayer cells. */
    private boolean isWhole(boolean sawEnd) {
        Integer knownHeight = KNOWN_HEIGHTS.get(width);
        if (knownHeight != null) {
            return height == knownHeight;
        }
        return sawStart && sawEnd && width > 0 && height > 0 && width % 2 == 0 && height % 2 == 0;
    }
}
