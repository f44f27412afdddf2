package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which frames have all their lines. BT.656 never states a height, so a frame of a new size waits for the next
 * two, and the frames of its width vote. The size may change within a stream, as it does from viewfinder to capture.
 */
final class SizeJudge {
    private static final int FRAMES_COMPARED = 3;

    /** The chip's heights are multiples of 8, which outweighs two frames that each lost a line. */
    private static final int HEIGHT_MULTIPLE = 8;

    private static final int VOTES_FOR_A_LEGAL_HEIGHT = 2;

    private final PixelFormat format;
    private final FrameSink sink;
    private final Deque<FrameLines> waiting = new ArrayDeque<>();
    private final Deque<FrameLines> spare = new ArrayDeque<>();
    private Picture picture = Picture.black(1, 1);
    private @Nullable FrameSize known;
    private long lostFrames;

    SizeJudge(PixelFormat format, @Nullable FrameSize expected, FrameSink sink) {
        this.format = format;
        this.known = expected;
        this.sink = sink;
    }

    FrameLines emptyFrame() {
        return spare.isEmpty() ? new FrameLines(format) : spare.pop();
    }

    /** The length of a line in the last whole frame, or 0. */
    int knownLineBytes() {
        return known == null ? 0 : known.width() * format.bytesPerPixel();
    }

    void offer(FrameLines frame) throws IOException {
        if (frame.isDamaged()) {
            lostFrames++;
            recycle(frame);
            return;
        }
        waiting.add(frame);
        while (!waiting.isEmpty()
                && (waiting.size() == FRAMES_COMPARED
                        || waiting.element().size().equals(known))) {
            decideOldest();
        }
    }

    void finish() throws IOException {
        while (!waiting.isEmpty()) {
            decideOldest();
        }
    }

    long lostFrames() {
        return lostFrames;
    }

    private void decideOldest() throws IOException {
        FrameSize size = waiting.element().size();
        boolean whole = size.equals(known) || (hasEvidence(size) && winsTheVote(size));
        FrameLines frame = waiting.remove();
        if (whole) {
            known = size;
            if (!FrameSize.of(picture).equals(size)) {
                picture = Picture.black(size.width(), size.height());
            }
            frame.unpack(picture);
            sink.accept(picture);
        } else {
            lostFrames++;
        }
        recycle(frame);
    }

    private boolean hasEvidence(FrameSize size) {
        return size.hasStandardShape()
                || waiting.stream()
                        .anyMatch(frame -> frame.isBounded() && frame.size().equals(size));
    }

    private boolean winsTheVote(FrameSize size) {
        List<FrameLines> rivals = waiting.stream()
                .filter(frame -> frame.size().width() == size.width())
                .toList();
        List<Integer> votes = new ArrayList<>();
        if (known != null && known.width() == size.width()) {
            votes.add(known.height());
        }
        int tallest = Stream.concat(
                        votes.stream(),
                        rivals.stream().map(frame -> frame.size().height()))
                .reduce(0, Math::max);
        // A frame at the edge of a capture shows only that frames are at least so tall.
        rivals.stream()
                .filter(frame -> frame.isBounded() || frame.size().height() == tallest)
                .forEach(frame -> votes.add(frame.size().height()));
        Comparator<Integer> support = Comparator.comparingInt(height ->
                Collections.frequency(votes, height) + (height % HEIGHT_MULTIPLE == 0 ? VOTES_FOR_A_LEGAL_HEIGHT : 0));
        return Collections.max(votes, support.thenComparing(Comparator.naturalOrder())) == size.height();
    }

    private void recycle(FrameLines frame) {
        frame.clear();
        spare.push(frame);
    }
}
