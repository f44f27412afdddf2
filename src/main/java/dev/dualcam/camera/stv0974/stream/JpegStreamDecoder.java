package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole JPEGs in a stream of them, with any padding in between. Each is decoded before it is passed on, so one
 * that has lost bytes from its middle is counted as lost. Thumbnails are never taken for frames, even when the frame
 * around one has lost its start or its end.
 */
public final class JpegStreamDecoder implements StreamDecoder {
    /** The length of a three-component frame header. */
    private static final int COLOUR_HEADER_LENGTH = 17;

    private final FrameSink sink;
    private final ByteWindow window = new ByteWindow();
    private final JpegReader reader = new JpegReader();
    private @Nullable JpegWalk walk;
    private @Nullable FrameSize known;

    /** A JPEG of a new size, until it is clear that the headers of a larger one do not follow it. */
    private byte @Nullable [] held;

    private FrameSize heldSize = new FrameSize(0, 0);
    private long position;

    /** The end of the segments of a broken JPEG in which a thumbnail may lie. */
    private long thumbnailsEnd;

    /** Whether the next stray end-of-image marker belongs to a frame that has been counted as lost. */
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
        window.append(bytes, length, walk == null ? position : walk.start());
        run(false);
    }

    @Override
    public void finish() throws IOException {
        run(true);
        release();
        position = window.end();
    }

    @Override
    public long lostFrames() {
        return lostFrames;
    }

    private void run(boolean ended) throws IOException {
        while (true) {
            JpegWalk current = walk == null ? findStart(ended) : walk;
            if (current == null) {
                return;
            }
            JpegWalk.Outcome outcome = current.advance();
            if (outcome == JpegWalk.Outcome.NEEDS_MORE && !ended) {
                walk = current;
                return;
            }
            walk = null;
            if (outcome == JpegWalk.Outcome.COMPLETE) {
                complete(current);
            } else {
                broken(current);
            }
        }
    }

    private @Nullable JpegWalk findStart(boolean ended) throws IOException {
        for (position = window.nextPrefix(position); ; position = window.nextPrefix(position + 1)) {
            long available = window.end() - position;
            if (available < 2) {
                return null;
            }
            int marker = window.at(position + 1);
            boolean header = JpegMarker.startsFrameHeader(marker);
            int needed = header ? JpegMarker.FRAME_SIZE_BYTES : marker == JpegMarker.START_OF_IMAGE ? 3 : 2;
            if (available < needed) {
                if (!ended) {
                    return null;
                }
            } else if (marker == JpegMarker.START_OF_IMAGE && window.at(position + 2) == JpegMarker.PREFIX) {
                release();
                return new JpegWalk(window, position);
            } else if (marker == JpegMarker.END_OF_IMAGE) {
                lostFrames += lossCounted ? 0 : 1;
                lossCounted = false;
                release();
            } else if (header
                    && window.wordAt(position + 2) == COLOUR_HEADER_LENGTH
                    && window.frameSizeAt(position).area() > heldSize.area()) {
                held = null;
            }
        }
    }

    private void complete(JpegWalk jpeg) throws IOException {
        byte[] bytes = window.copy(jpeg.start(), jpeg.end());
        position = jpeg.end();
        if (jpeg.size().equals(known)) {
            lossCounted = false;
            if (!pass(bytes, jpeg.size())) {
                searchWithin(jpeg);
            }
        } else if (jpeg.end() > thumbnailsEnd) {
            lossCounted = false;
            held = bytes;
            heldSize = jpeg.size();
        }
    }

    private void broken(JpegWalk jpeg) {
        if (jpeg.start() >= thumbnailsEnd) {
            lostFrames++;
        }
        searchWithin(jpeg);
    }

    /** The length of a segment that was cut short runs over the start of the next JPEG, so the search goes back. */
    private void searchWithin(JpegWalk jpeg) {
        lossCounted = true;
        thumbnailsEnd = Math.max(thumbnailsEnd, jpeg.freeDataEnd());
        position = jpeg.start() + 2;
    }

    private void release() throws IOException {
        byte[] jpeg = held;
        held = null;
        if (jpeg != null) {
            pass(jpeg, heldSize);
        }
    }

    private boolean pass(byte[] jpeg, FrameSize size) throws IOException {
        Optional<Picture> picture = reader.read(jpeg, size);
        if (picture.isPresent()) {
            known = size;
            sink.acceptJpeg(picture.get(), jpeg);
        } else {
            lostFrames++;
        }
        return picture.isPresent();
    }
}
