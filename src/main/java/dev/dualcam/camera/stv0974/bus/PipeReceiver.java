package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.camera.stv0974.map.ImageSize;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.camera.stv0974.stream.JpegStreamDecoder;
import dev.dualcam.camera.stv0974.stream.PixelStreamDecoder;
import dev.dualcam.common.Threads;
import dev.dualcam.link.pipe.BytePipe;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Decodes the video bus as it comes from a capture device, a pipe or a file. */
final class PipeReceiver implements FrameReceiver {
    /** A source that keeps sending while the chip is idle is not waited for beyond this. */
    private static final int MOST_STALE_CHUNKS = 64;

    private static final int WRONG_SIZES_TO_GIVE_UP = 5;

    private final BytePipe pipe;
    private final Deque<Picture> ready = new ArrayDeque<>();
    private StreamDecoder decoder = new JpegStreamDecoder(this::take);
    private FrameSize size = ImageSize.VGA.size();
    private @Nullable Picture handedOut;
    private Duration period = Duration.ZERO;
    private long dueNanos = System.nanoTime();
    private long lostEarlier;
    private int wrongSizes;
    private long frameBytes;

    /** The bytes since a frame was known to start. Bare frames have nothing else to show where they do. */
    private long position;

    PipeReceiver(BytePipe pipe) {
        this.pipe = pipe;
    }

    @Override
    public void expect(OutputFormat format, FrameSize expected, double framesPerSecond) throws IOException {
        for (int dropped = 0; !pipe.isRecording() && dropped < MOST_STALE_CHUNKS; dropped++) {
            int stale = pipe.read(Duration.ZERO).length;
            position += stale;
            if (stale == 0) {
                break;
            }
        }
        long expectedBytes = format.pixels()
                .map(pixels -> (long) expected.width() * expected.height() * pixels.bytesPerPixel())
                .orElse(0L);
        position = expectedBytes == frameBytes ? position : 0;
        frameBytes = expectedBytes;
        ready.clear();
        lostEarlier += decoder.lostFrames();
        size = expected;
        period = Duration.ofNanos(Math.round(1e9 / framesPerSecond));
        decoder = format.pixels()
                .<StreamDecoder>map(pixels -> new PixelStreamDecoder(pixels, expected, position, this::take))
                .orElseGet(() -> new JpegStreamDecoder(expected, this::take));
    }

    @Override
    public @Nullable Picture next(Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        do {
            if (ready.isEmpty()) {
                readOnce(timeout);
            }
        } while (ready.isEmpty() && System.nanoTime() - deadline < 0);
        if (ready.isEmpty()) {
            return null;
        }
        if (pipe.isRecording()) {
            long now = System.nanoTime();
            Threads.pause(Duration.ofNanos(dueNanos - now));
            dueNanos = Math.max(dueNanos, now) + period.toNanos();
        }
        handedOut = ready.remove();
        return handedOut;
    }

    @Override
    public long lostFrames() {
        return lostEarlier + decoder.lostFrames();
    }

    @Override
    public void close() {
        pipe.close();
    }

    private void readOnce(Duration timeout) throws IOException {
        try {
            byte[] bytes = pipe.read(timeout);
            position = bytes.length > 0 ? position + bytes.length : 0;
            if (bytes.length > 0) {
                decoder.accept(bytes, bytes.length);
            } else {
                // No later frame will show where a single still ends; silence does.
                decoder.finish();
            }
        } catch (EOFException ended) {
            decoder.finish();
            if (ready.isEmpty()) {
                throw ended;
            }
        }
    }

    private void take(Frame frame) throws CameraException {
        Picture picture = (Picture) frame;
        if (!FrameSize.of(picture).equals(size)) {
            lostEarlier++;
            if (++wrongSizes == WRONG_SIZES_TO_GIVE_UP) {
                throw new CameraException(
                        "The video's frames are " + FrameSize.of(picture) + ", but the chip is set to " + size
                                + ". Check that the video comes from this chip, or choose that size.");
            }
            return;
        }
        wrongSizes = 0;
        Picture reusable = handedOut;
        handedOut = null;
        if (reusable != null && FrameSize.of(reusable).equals(size)) {
            System.arraycopy(picture.pixels(), 0, reusable.pixels(), 0, picture.pixels().length);
            ready.add(reusable);
        } else {
            ready.add(picture.copy());
        }
    }
}
