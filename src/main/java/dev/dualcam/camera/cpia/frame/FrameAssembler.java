package dev.dualcam.camera.cpia.frame;

/**
 * Gathers packets into frames. It follows the lines by their lengths as they come, so it knows that a frame is whole,
 * or broken, at the packet that makes it so rather than when the next one starts.
 */
final class FrameAssembler {
    private enum State {
        BETWEEN,
        GATHERING,
        /** Passing over the rest of a frame that is already counted as lost. */
        DISCARDING
    }

    private final byte[] frame = new byte[FrameLayout.LARGEST_BYTES];
    private final int harmlessLosses;
    private final Runnable onLostFrame;
    private State state = State.BETWEEN;
    private int length;
    private int recordAt;
    private int records;
    private int lossesSinceFrame;
    private long framesBegun;

    /** {@code harmlessLosses} is how many packets are too few to hold a whole frame. */
    FrameAssembler(int harmlessLosses, Runnable onLostFrame) {
        this.harmlessLosses = harmlessLosses;
        this.onLostFrame = onLostFrame;
    }

    /** Returns true if this packet ends a frame, which is then in {@link #frame}. */
    boolean accept(byte[] packet, int size) {
        if (state == State.GATHERING && isCutShortBy(packet, size)) {
            lose();
        }
        if (state != State.GATHERING) {
            if (!FrameLayout.beginsFrame(packet, size)) {
                checkStray(packet, size);
                return false;
            }
            begin();
        }
        int taken = Math.min(size, frame.length - length);
        System.arraycopy(packet, 0, frame, length, taken);
        length += taken;
        return length >= FrameLayout.HEADER_BYTES && followRecords();
    }

    void acceptLoss() {
        if (state == State.GATHERING || (state == State.BETWEEN && ++lossesSinceFrame > harmlessLosses)) {
            lose();
        }
    }

    byte[] frame() {
        return frame;
    }

    int length() {
        return length;
    }

    long framesBegun() {
        return framesBegun;
    }

    boolean isGatheringReference() {
        return state == State.GATHERING && length >= FrameLayout.HEADER_BYTES && !FrameLayout.isCompressed(frame);
    }

    private boolean isCutShortBy(byte[] packet, int size) {
        return size == 0
                ? length > FrameLayout.HEADER_BYTES && FrameLayout.endsFrame(frame, length)
                : FrameLayout.hasHeader(packet, size);
    }

    private void begin() {
        state = State.GATHERING;
        length = 0;
        records = 0;
        recordAt = FrameLayout.HEADER_BYTES;
        lossesSinceFrame = 0;
        framesBegun++;
    }

    /** What a camera pads with is unknown, but the end of a line shows a frame whose start went missing. */
    private void checkStray(byte[] packet, int size) {
        for (int at = 0; at < size && state == State.BETWEEN; at++) {
            if (packet[at] == FrameLayout.LINE_END) {
                lose();
            }
        }
    }

    private boolean followRecords() {
        if (!FrameLayout.hasHeader(frame, length)) {
            lose();
            return false;
        }
        int recordCount = FrameLayout.recordCount(frame);
        int longestRecord = 2 * FrameLayout.width(frame) + 1;
        while (records < recordCount && recordAt + FrameLayout.LENGTH_BYTES <= length) {
            int recordLength = FrameLayout.recordLength(frame, recordAt);
            int next = recordAt + FrameLayout.LENGTH_BYTES + recordLength;
            if (recordLength > longestRecord || (next <= length && frame[next - 1] != FrameLayout.LINE_END)) {
                lose();
                return false;
            }
            if (next > length) {
                return false;
            }
            recordAt = next;
            records++;
        }
        boolean whole = records == recordCount && recordAt + FrameLayout.END_MARK_BYTES <= length;
        if (whole) {
            state = State.BETWEEN;
        }
        return whole;
    }

    private void lose() {
        state = State.DISCARDING;
        onLostFrame.run();
    }
}
