package dev.dualcam.camera.cpia.frame;

import dev.dualcam.media.Picture;

/**
 * Decodes the frames of one stream, each by its own header. It allocates only when the size changes, and never gives
 * a picture that rests on a frame which it did not see whole.
 */
public final class CpiaDecoder {
    /** What became of a frame. */
    public enum Outcome {
        DECODED,
        /** The frame lists changes to a picture that the decoder does not have. */
        NO_REFERENCE,
        DAMAGED
    }

    /** Mirrors the camera's own frame store, against which it finds changes. */
    private YuvPlanes stored = new YuvPlanes(0, 0, true);

    /** A decimated frame with its gaps filled. The camera knows nothing of those, so they stay out of the store. */
    private YuvPlanes filled = stored;

    private Picture picture = Picture.black(1, 1);
    private int view;
    private boolean decimated;
    private boolean hasReference;

    /** Takes any bytes at all. Whatever follows the frame's end mark is ignored. */
    public Outcome decode(byte[] frame, int length) {
        boolean hadReference = hasReference;
        hasReference = false;
        if (!FrameLayout.hasHeader(frame, length)) {
            return Outcome.DAMAGED;
        }
        boolean compressed = FrameLayout.isCompressed(frame);
        if (compressed && !(hadReference && fitsStore(frame))) {
            return Outcome.NO_REFERENCE;
        }
        if (!fitsStore(frame)) {
            makeStore(frame);
        }
        decimated = FrameLayout.isDecimated(frame);
        if (!decodeLines(frame, length)) {
            return Outcome.DAMAGED;
        }
        if (decimated) {
            filled.interpolate(stored);
            if (!compressed) {
                stored.interpolate(stored); // A reference must leave nothing of an older picture.
            }
        }
        hasReference = true;
        return Outcome.DECODED;
    }

    /** Says that a frame was missed, so that changes mean nothing until an uncompressed frame comes. */
    void forgetReference() {
        hasReference = false;
    }

    boolean hasReference() {
        return hasReference;
    }

    /** The frame just decoded, valid until the next. */
    public YuvPlanes planes() {
        return decimated ? filled : stored;
    }

    /** Converts the frame just decoded, into the same picture each time. */
    public Picture toPicture() {
        planes().convert(picture.pixels());
        return picture;
    }

    private boolean fitsStore(byte[] frame) {
        return FrameLayout.width(frame) == stored.width()
                && FrameLayout.height(frame) == stored.height()
                && FrameLayout.view(frame) == view;
    }

    private void makeStore(byte[] frame) {
        int width = FrameLayout.width(frame);
        int height = FrameLayout.height(frame);
        stored = new YuvPlanes(width, height, FrameLayout.is422(frame));
        filled = new YuvPlanes(width, height, true);
        picture = Picture.black(width, height);
        view = FrameLayout.view(frame);
    }

    private boolean decodeLines(byte[] frame, int length) {
        int at = FrameLayout.HEADER_BYTES;
        for (int row = 0; row < stored.height(); row += decimated ? 2 : 1) {
            int start = at + FrameLayout.LENGTH_BYTES;
            if (start > length) {
                return false;
            }
            at = start + FrameLayout.recordLength(frame, at);
            boolean closed = at > start && at <= length && frame[at - 1] == FrameLayout.LINE_END;
            if (!closed || !LineDecoder.decode(frame, start, at - 1, stored, row)) {
                return false;
            }
        }
        int end = at + FrameLayout.END_MARK_BYTES;
        return end <= length && FrameLayout.endsFrame(frame, end);
    }
}
