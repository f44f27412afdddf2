package dev.dualcam.camera.stv0974.stream;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one JPEG from marker to marker, by the lengths of its segments, so that nothing inside one can end it. */
final class JpegWalk {
    /** Far more than the 614 KB of an uncompressed VGA frame, and a bound on memory. */
    private static final int LARGEST_BYTES = 8 << 20;

    enum Outcome {
        NEEDS_MORE,
        COMPLETE,
        BROKEN
    }

    private final ByteWindow window;
    private final long start;
    private long position;
    private long freeDataEnd;
    private boolean inScan;
    private boolean scanned;
    private @Nullable FrameSize size;

    /** Begins at a start-of-image marker. */
    JpegWalk(ByteWindow window, long start) {
        this.window = window;
        this.start = start;
        this.position = start + 2;
    }

    Outcome advance() {
        while (position - start <= LARGEST_BYTES) {
            if (inScan && position < window.end()) {
                position = window.nextPrefix(position);
            }
            if (position + 2 > window.end()) {
                return position - start > LARGEST_BYTES ? Outcome.BROKEN : Outcome.NEEDS_MORE;
            }
            int marker = window.at(position + 1);
            if (window.at(position) != JpegMarker.PREFIX) {
                return Outcome.BROKEN;
            } else if (marker == JpegMarker.PREFIX) {
                position++;
            } else if (inScan && JpegMarker.belongsInScan(marker)) {
                position += 2;
            } else if (marker == JpegMarker.END_OF_IMAGE && scanned) {
                position += 2;
                return Outcome.COMPLETE;
            } else if (!JpegMarker.startsSegment(marker)) {
                return Outcome.BROKEN;
            } else if (position + (JpegMarker.startsFrameHeader(marker) ? JpegMarker.FRAME_SIZE_BYTES : 4)
                    > window.end()) {
                return Outcome.NEEDS_MORE;
            } else if (!skipSegment(marker)) {
                return Outcome.BROKEN;
            }
        }
        return Outcome.BROKEN;
    }

    long start() {
        return start;
    }

    /** Just past the end-of-image marker, once complete. */
    long end() {
        return position;
    }

    /** Where the last segment that might hold a thumbnail claims to end. */
    long freeDataEnd() {
        return freeDataEnd;
    }

    FrameSize size() {
        return Objects.requireNonNull(size);
    }

    private boolean skipSegment(int marker) {
        int length = window.wordAt(position + 2);
        if (length < 2 || (size == null ? marker == JpegMarker.START_OF_SCAN : JpegMarker.startsFrameHeader(marker))) {
            return false;
        }
        if (JpegMarker.startsFrameHeader(marker)) {
            size = window.frameSizeAt(position);
        }
        position += 2 + length;
        if (JpegMarker.startsFreeData(marker) && !scanned) {
            freeDataEnd = position;
        }
        inScan = marker == JpegMarker.START_OF_SCAN;
        scanned |= inScan;
        return true;
    }
}
