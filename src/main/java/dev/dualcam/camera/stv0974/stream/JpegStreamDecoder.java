package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole JPEGs in a stream of them, with any padding in between. Each is decoded before it is passed on, so one
 * that has lost bytes from its middle is counted as lost. A thumbnail is not taken for a frame, even when the frame
 * around it has lost its start or its end.
 */
public final class JpegStreamDecoder implements StreamDecoder {
    /** The length of a three-component frame header. */
    private static final int COLOUR_HEADER_LENGTH = 17;

    /** How far after a thumbnail the header of its frame is looked for. */
    private static final int LONGEST_HOLD_BYTES = 1 << 20;

    private final FrameSink sink;
    private final ByteWindow window = new ByteWindow();
    private final JpegReader reader = new JpegReader();
    private @Nullable JpegWalk walk;
    private @Nullable FrameSize known;

    /** A JPEG of a new size, until it is clear that the headers of a larger one do not follow it. */
    private @Nullable JpegWalk held;

    /** Where the search for the next JPEG has reached. */
    private long position;

    /** The end of the segment of a broken JPEG in which a thumbnail may lie. */
    private long thumbnailsEnd;

    /** Whether stray markers belong to a frame that has been counted as lost. */
    private boolean lossCounted;

    private long lostFrames;

    public JpegStreamDecoder(FrameSink sink) {
        this(null, sink);
    }

    /** Frames of the expected size are passed on as soon as they end. */
    public JpegStreamDecoder(@Nullable FrameSize expected, FrameSink sink) {
        this.known = expected;
        this.sink = sink;
    }

    @Override
    public void accept(byte[] bytes, int length) throws IOException {
        window.append(bytes, length, held == null ? position : held.start());
        run(false);
    }

    @Override
    public void finish() throws IOException {
        run(true);
        position = window.end();
    }

    @Override
    public long lostFrames() {
        return lostFrames;
    }

    private void run(boolean ended) throws IOException {
        boolean moving = true;
        while (moving) {
            moving = walk == null ? search(ended) : follow(walk, ended);
        }
    }

    /** Deals with the next marker between JPEGs. Returns false if that needs more bytes. */
    private boolean search(boolean ended) throws IOException {
        position = window.nextPrefix(position);
        long available = window.end() - position;
        int marker = available < 2 ? JpegMarker.PREFIX : window.at(position + 1);
        boolean header = JpegMarker.startsFrameHeader(marker);
        boolean waiting =
                available < (header ? JpegMarker.FRAME_SIZE_BYTES : marker == JpegMarker.END_OF_IMAGE ? 2 : 3);
        boolean start = !waiting && marker == JpegMarker.START_OF_IMAGE && window.at(position + 2) == JpegMarker.PREFIX;
        JpegWalk candidate = held;
        if (candidate != null && (start || (waiting && ended) || position - candidate.end() > LONGEST_HOLD_BYTES)) {
            held = null;
            pass(candidate);
        } else if (waiting) {
            return false;
        } else if (start) {
            walk = new JpegWalk(window, position, position < thumbnailsEnd);
        } else if (candidate != null && header && isLargerFrame(candidate)) {
            held = null;
            countStrayLoss();
            searchWithin(candidate);
        } else {
            if (marker == JpegMarker.END_OF_IMAGE) {
                countStrayLoss();
            }
            position++;
        }
        return true;
    }

    /** Follows the JPEG under way to its end. Returns false if that needs more bytes. */
    private boolean follow(JpegWalk jpeg, boolean ended) throws IOException {
        JpegWalk.Outcome outcome = jpeg.advance();
        if (outcome == JpegWalk.Outcome.NEEDS_MORE && !ended) {
            return false;
        }
        walk = null;
        if (outcome != JpegWalk.Outcome.COMPLETE) {
            lostFrames += jpeg.start() < thumbnailsEnd ? 0 : 1;
            searchWithin(jpeg);
            return true;
        }
        position = jpeg.end();
        if (!isThumbnail(jpeg)) {
            lossCounted &= jpeg.end() <= thumbnailsEnd;
            if (jpeg.size().equals(known)) {
                pass(jpeg);
            } else {
                held = jpeg;
            }
        }
        return true;
    }

    private boolean isLargerFrame(JpegWalk than) {
        return window.wordAt(position + 2) == COLOUR_HEADER_LENGTH
                && window.frameSizeAt(position).area() > than.size().area();
    }

    /** A segment that was cut may claim whole frames too, so with no size to go by only its last part is trusted. */
    private boolean isThumbnail(JpegWalk jpeg) {
        long bytesAfter = thumbnailsEnd - jpeg.end();
        return bytesAfter >= 0 && (known == null ? bytesAfter <= 1 : jpeg.size().area() < known.area());
    }

    private void pass(JpegWalk jpeg) throws IOException {
        byte[] bytes = window.copy(jpeg.start(), jpeg.end());
        Optional<Picture> picture = reader.read(bytes, jpeg.size());
        if (picture.isPresent()) {
            known = jpeg.size();
            thumbnailsEnd = 0;
            sink.acceptJpeg(picture.get(), bytes);
        } else {
            lostFrames++;
            searchWithin(jpeg);
        }
    }

    private void countStrayLoss() {
        lostFrames += lossCounted ? 0 : 1;
        lossCounted = true;
    }

    /** The length of a segment that was cut short runs over the start of the next JPEG, so the search goes back. */
    private void searchWithin(JpegWalk jpeg) {
        lossCounted = true;
        thumbnailsEnd = jpeg.start() < thumbnailsEnd ? thumbnailsEnd : jpeg.freeDataEnd();
        position = jpeg.start() + 2;
    }
}
