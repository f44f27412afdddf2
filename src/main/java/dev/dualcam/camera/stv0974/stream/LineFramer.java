package dev.dualcam.camera.stv0974.stream;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Groups lines into frames. A line runs from an SAV with V clear to the next EAV; a frame ends at any code with V set,
 * or where F changes. That holds both for BT.656 proper, whose flags change at an EAV and whose blanking has lines, and
 * for the STV0974, which sends no line codes between frames. Where the flags say nothing, a long pause in a steady run of
 * lines ends a frame too.
 */
final class LineFramer {
    /** Without codes to say so, blanking is taken to be vertical if it is this much longer than any between lines. */
    private static final int VERTICAL_GAP_RATIO = 2;

    private enum Place {
        /** Before the first code. */
        UNKNOWN,
        LINE,
        /** After an unreadable code that may have been an SAV. */
        DOUBTFUL_LINE,
        BLANK_LINE,
        BETWEEN_LINES
    }

    private final SizeJudge judge;
    private final Stretch stretch;
    private FrameLines frame;
    private Place place = Place.UNKNOWN;
    private @Nullable Boolean oddField;
    private boolean inBlanking;
    /** Where in this line the last unreadable code was, or 0. */
    private long suspectAt;

    private long leadingGap;
    private long longestLineGap;
    private long lastLineGap = -1;
    private boolean steady;
    private long mendedCodes;

    LineFramer(SizeJudge judge, Stretch stretch) {
        this.judge = judge;
        this.stretch = stretch;
        this.frame = judge.emptyFrame();
    }

    /**
     * Takes the sequence that ends the stretch, whose preamble is exact or has one wrong bit. Returns false if that was
     * no code after all.
     */
    boolean code(int xy, boolean exactPreamble) throws IOException {
        TimingCode code = TimingCode.nearest(xy).orElse(null);
        boolean exactXy = code != null && code.xy() == xy;
        if (!exactPreamble && !exactXy) {
            return false;
        }
        boolean exact = exactPreamble && exactXy;
        boolean believableEnd = code != null && code.endsLine() && (exactPreamble || expectedLineBytes() == 0);
        boolean inLine = place == Place.LINE || place == Place.DOUBTFUL_LINE;
        long length = stretch.length() - TimingCode.BYTES;
        boolean atLineEnd = inLine && length > 0 && length == expectedLineBytes();
        if (place == Place.LINE && !exact && !atLineEnd && !believableEnd) {
            // RGB pixels can spell FF 00 00. If this was the EAV instead, an SAV will come next.
            suspectAt = length;
            return false;
        }
        stretch.shorten(TimingCode.BYTES);
        if (code == null) {
            unreadable(atLineEnd);
        } else {
            mendedCodes += exact ? 0 : 1;
            if (code.endsLine()) {
                endOfLine(code);
            } else {
                startOfLine(code);
            }
            inBlanking = code.blanking();
            if (inBlanking) {
                nextFrame();
            }
        }
        stretch.clear();
        suspectAt = 0;
        return true;
    }

    void finish() throws IOException {
        if (place == Place.LINE) {
            long beyondLine = stretch.length() - expectedLineBytes();
            if (beyondLine > 0 && beyondLine < TimingCode.BYTES) {
                stretch.shorten(beyondLine);
            }
            if (stretch.length() > 0) {
                frame.add(stretch);
            }
        } else if (place == Place.BETWEEN_LINES && isVertical(stretch.length()) && stretch.looksBlank()) {
            frame.markEndSeen();
        }
        close();
        stretch.clear();
        place = Place.UNKNOWN;
        oddField = null;
    }

    long mendedCodes() {
        return mendedCodes;
    }

    private void startOfLine(TimingCode code) throws IOException {
        if (place == Place.LINE && suspectAt > 0) {
            stretch.shorten(stretch.length() - suspectAt);
            frame.add(stretch);
            mendedCodes++;
        } else if (place == Place.LINE) {
            frame.markDamaged();
        }
        if (!code.blanking()) {
            enterField(code.oddField());
            if (isPauseBetweenFrames()) {
                nextFrame();
            }
            if (place == Place.UNKNOWN && stretch.looksBlank()) {
                leadingGap = stretch.length();
            } else if (!frame.isEmpty()) {
                longestLineGap = Math.max(longestLineGap, stretch.length());
                steady = stretch.length() == lastLineGap;
                lastLineGap = stretch.length();
            }
        }
        place = code.blanking() ? Place.BLANK_LINE : Place.LINE;
    }

    private void endOfLine(TimingCode code) throws IOException {
        boolean amongLines = !inBlanking && !code.blanking();
        if (place == Place.LINE && stretch.length() > 0) {
            frame.add(stretch);
        } else if (place == Place.DOUBTFUL_LINE && stretch.length() > 0 && (amongLines || !stretch.looksBlank())) {
            enterFieldOf(code);
            frame.add(stretch);
            mendedCodes++;
        } else if (place == Place.BETWEEN_LINES && !stretch.looksBlank() && stretch.length() > expectedLineBytes()) {
            // Pixels with no SAV before them.
            enterFieldOf(code);
            frame.markDamaged();
        } else if (place == Place.UNKNOWN) {
            enterFieldOf(code);
        }
        place = Place.BETWEEN_LINES;
    }

    /** A code with two wrong bits says nothing of itself, but its place can. */
    private void unreadable(boolean atLineEnd) {
        if (place == Place.LINE && atLineEnd) {
            frame.add(stretch);
            mendedCodes++;
            place = Place.BETWEEN_LINES;
        } else {
            place = place == Place.BLANK_LINE ? Place.BETWEEN_LINES : Place.DOUBTFUL_LINE;
        }
    }

    private int expectedLineBytes() {
        return frame.lineBytes() > 0 ? frame.lineBytes() : judge.knownLineBytes();
    }

    private void enterFieldOf(TimingCode end) throws IOException {
        if (!end.blanking()) {
            enterField(end.oddField());
        }
    }

    private void enterField(boolean odd) throws IOException {
        if (oddField != null && oddField != odd) {
            nextFrame();
        }
        oddField = odd;
    }

    private void nextFrame() throws IOException {
        if (!frame.isEmpty()) {
            frame.markEndSeen();
            close();
        }
        frame.markStartSeen();
    }

    private void close() throws IOException {
        if (isVertical(leadingGap)) {
            frame.markStartSeen();
        }
        leadingGap = 0;
        longestLineGap = 0;
        lastLineGap = -1;
        steady = false;
        if (frame.isEmpty()) {
            frame.clear();
        } else {
            judge.offer(frame);
            frame = judge.emptyFrame();
        }
    }

    private boolean isVertical(long gap) {
        return frame.size().height() > 1 && gap > VERTICAL_GAP_RATIO * (longestLineGap + TimingCode.BYTES);
    }

    /** Blanking for the time of two lines or more, which a lost line cannot explain. */
    private boolean isPauseBetweenFrames() {
        long linePeriod = frame.lineBytes() + longestLineGap + 2L * TimingCode.BYTES;
        return steady
                && place == Place.BETWEEN_LINES
                && stretch.length() > VERTICAL_GAP_RATIO * linePeriod
                && stretch.looksBlank();
    }
}
