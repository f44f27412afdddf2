package dev.dualcam.camera.stv0974.stream;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one JPEG from marker to marker, by the lengths of its segments, so that nothing inside one can end it. */
final class JpegWalk {
    /** Far more than the 614 KB of an uncompressed VGA frame, and a bound on memory. */
    private static final int LARGEST_BYTES = 8 << 20;

    private static final int MARKER_BYTES = 2;
    private static final int START = JpegMarker.PREFIX << Byte.SIZE | JpegMarker.START_OF_IMAGE;
    private static final int END = JpegMarker.PREFIX << Byte.SIZE | JpegMarker.END_OF_IMAGE;

    enum Outcome {
        NEEDS_MORE,
        COMPLETE,
        BROKEN
    }

    private final ByteWindow window;
    private final long start;
    private final boolean inBrokenJpeg;
    private long position;
    private long freeDataEnd;
    private int freeDataLength;
    private boolean inScan;
    private boolean scanned;
    private @Nullable FrameSize size;

    /** Begins at a start-of-image marker. One that lies in a broken JPEG may be a thumbnail that was cut with it. */
    JpegWalk(ByteWindow window, long start, boolean inBrokenJpeg) {
        this.inBrokenJpeg = inBrokenJpeg;
        this.window = window;
        this.start = start;
        this.position = start + MARKER_BYTES;
    }

    Outcome advance() {
        Outcome outcome = null;
        while (outcome == null) {
            position = inScan ? window.nextPrefix(position) : position;
            outcome = position - start > LARGEST_BYTES ? Outcome.BROKEN : passMarker();
        }
        return outcome;
    }

    long start() {
        return start;
    }

    /** Just past the end-of-image marker, once complete. */
    long end() {
        return position;
    }

    /** Where the longest segment that might hold a thumbnail claims to end. */
    long freeDataEnd() {
        return freeDataEnd;
    }

    FrameSize size() {
        return Objects.requireNonNull(size);
    }

    /** Returns null if the walk goes on. */
    private @Nullable Outcome passMarker() {
        if (position + MARKER_BYTES > window.end()) {
            return Outcome.NEEDS_MORE;
        }
        int marker = window.at(position + 1);
        if (window.at(position) != JpegMarker.PREFIX) {
            return Outcome.BROKEN;
        }
        if (marker == JpegMarker.PREFIX || (inScan && JpegMarker.belongsInScan(marker))) {
            position += marker == JpegMarker.PREFIX ? 1 : MARKER_BYTES;
            return null;
        }
        if (marker == JpegMarker.END_OF_IMAGE && scanned) {
            position += MARKER_BYTES;
            return Outcome.COMPLETE;
        }
        boolean outOfOrder = size == null ? marker == JpegMarker.START_OF_SCAN : JpegMarker.startsFrameHeader(marker);
        return JpegMarker.startsSegment(marker) && !outOfOrder ? passSegment(marker) : Outcome.BROKEN;
    }

    private @Nullable Outcome passSegment(int marker) {
        if (position + MARKER_BYTES + Short.BYTES > window.end()) {
            return Outcome.NEEDS_MORE;
        }
        int length = window.wordAt(position + MARKER_BYTES);
        long segmentEnd = position + MARKER_BYTES + length;
        boolean header = JpegMarker.startsFrameHeader(marker);
        if (length == START || length < (header ? JpegMarker.FRAME_SIZE_BYTES - MARKER_BYTES : Short.BYTES)) {
            return Outcome.BROKEN;
        }
        if (JpegMarker.startsFreeData(marker) && !scanned && length > freeDataLength) {
            freeDataLength = length;
            freeDataEnd = segmentEnd;
        }
        // Even the last segment is followed by a byte of data and a marker.
        if (segmentEnd + 1 + MARKER_BYTES > window.end()) {
            return Outcome.NEEDS_MORE;
        }
        if (runsIntoTheNextJpeg(segmentEnd)) {
            return Outcome.BROKEN;
        }
        size = header ? window.frameSizeAt(position) : size;
        position = segmentEnd;
        inScan = marker == JpegMarker.START_OF_SCAN;
        scanned |= inScan;
        return null;
    }

    /**
     * Whether a JPEG that begins as this one does starts in the segment and does not end there. The frames of a stream
     * are so alike that a cut segment's length can land on a marker of the next, and splice the two.
     */
    private boolean runsIntoTheNextJpeg(long segmentEnd) {
        boolean open = false;
        for (long at = position + MARKER_BYTES; at < segmentEnd; at++) {
            long next = at + MARKER_BYTES;
            boolean alike =
                    window.wordAt(next) == window.wordAt(start + MARKER_BYTES) || (inBrokenJpeg && next == segmentEnd);
            if (window.wordAt(at) == START && alike) {
                open = true;
            } else if (window.wordAt(at) == END) {
                open = false;
            }
        }
        return open;
    }
}
