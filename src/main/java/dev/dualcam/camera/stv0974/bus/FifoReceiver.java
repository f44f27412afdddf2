package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.camera.stv0974.stream.JpegStreamDecoder;
import dev.dualcam.camera.stv0974.stream.PixelFormat;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Empties the image FIFO by polling (section 4.5.5). The status flags mark where frames begin and end. That pixels come
 * without timing codes on this interface is a guess: the datasheet describes the codes only for the video port.
 */
final class FifoReceiver implements FrameReceiver {
    /** Large enough to spread the cost of asking for the count. The register takes multiples of 16. */
    private static final int THRESHOLD_BYTES = 128;

    private static final int OVERFLOWS_TO_GIVE_UP = 30;

    /** An uncompressed VGA frame, and room for padding. */
    private static final int LARGEST_FRAME_BYTES = 640 * 1024;

    /** Short, because the FIFO starts to fill as soon as a frame begins. */
    private static final Duration PAUSE_BETWEEN_FRAMES = Duration.ofNanos(100_000);

    private final HostPort port;
    private final byte[] frame = new byte[LARGEST_FRAME_BYTES];
    private OutputFormat format = OutputFormat.JPEG;
    private Picture picture = Picture.black(1, 1);
    private StreamDecoder jpegs = new JpegStreamDecoder(this::takeJpeg);
    private @Nullable Picture decoded;
    private boolean inFrame;
    private int length;
    private long lostFrames;
    private int overflows;

    FifoReceiver(HostPort port) {
        this.port = port;
    }

    @Override
    public void expect(OutputFormat expected, FrameSize size, double framesPerSecond) throws LinkException {
        format = expected;
        picture = Picture.black(size.width(), size.height());
        jpegs = new JpegStreamDecoder(size, this::takeJpeg);
        put(HostInterface.INTERRUPT_MASK, 0);
        put(HostInterface.THRESHOLD, THRESHOLD_BYTES);
        put(HostInterface.THRESHOLD + 1, 0);
        startAfresh();
    }

    @Override
    public @Nullable Picture next(Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        decoded = null;
        do {
            poll();
        } while (decoded == null && System.nanoTime() - deadline < 0);
        return decoded;
    }

    @Override
    public long lostFrames() {
        return lostFrames;
    }

    @Override
    public void close() {
        // The port belongs to the bus.
    }

    private void poll() throws IOException {
        int status = port.readStatus();
        boolean started = (status & HostInterface.START_OF_FRAME) != 0;
        boolean ended = (status & HostInterface.END_OF_FRAME) != 0;
        if ((status & HostInterface.FIFO_ERROR) != 0 || (started && inFrame)) {
            abandonFrame(inFrame || started);
        } else if (started) {
            put(HostInterface.INTERRUPT_CLEAR, HostInterface.START_OF_FRAME);
            inFrame = true;
            length = 0;
        } else if (!inFrame && ended) {
            // The rest of an abandoned frame would make the next one an error too.
            startAfresh();
        } else if (!inFrame) {
            LockSupport.parkNanos(PAUSE_BETWEEN_FRAMES.toNanos());
        } else if ((status & HostInterface.FIFO_READY) != 0) {
            drain();
        } else if (ended) {
            put(HostInterface.INTERRUPT_CLEAR, HostInterface.END_OF_FRAME);
            inFrame = false;
            decode();
        }
    }

    private void drain() throws IOException {
        // The count can only grow between the two reads, so with its high byte first it is never too large.
        int count = get(HostInterface.COUNT + 1) << Byte.SIZE | get(HostInterface.COUNT);
        if (length + count > frame.length) {
            abandonFrame(true);
            return;
        }
        port.writeAddress(HostInterface.FIFO | ModuleBus.READ_FLAG);
        for (int i = 0; i < count; i++) {
            frame[length++] = (byte) port.readData();
        }
    }

    private void decode() throws IOException {
        overflows = 0;
        Optional<PixelFormat> pixels = format.pixels();
        if (pixels.isEmpty()) {
            jpegs.accept(frame, length);
            jpegs.finish();
        } else if (length >= picture.pixels().length * pixels.get().bytesPerPixel()) {
            pixels.get().unpack(frame, picture);
            decoded = picture;
        }
        lostFrames += decoded == null ? 1 : 0;
    }

    private void takeJpeg(Frame whole) {
        if (whole instanceof Picture jpeg && FrameSize.of(jpeg).equals(FrameSize.of(picture))) {
            decoded = jpeg;
        }
    }

    private void abandonFrame(boolean newLoss) throws IOException {
        startAfresh();
        if (newLoss) {
            lostFrames++;
            if (++overflows == OVERFLOWS_TO_GIVE_UP) {
                throw new CameraException(
                        "The STV0974's FIFO overflows in every frame, because the parallel port cannot"
                                + " keep up. Lower the frame rate, the size or the JPEG size.");
            }
        }
    }

    private void startAfresh() throws LinkException {
        inFrame = false;
        put(HostInterface.CONTROL, HostInterface.CLEAR_FIFO);
        put(HostInterface.INTERRUPT_CLEAR, HostInterface.LATCHED);
    }

    /** The interface's own registers need no polling. */
    private void put(int index, int value) throws LinkException {
        port.writeAddress(index);
        port.writeData(value);
    }

    private int get(int index) throws LinkException {
        port.writeAddress(index | ModuleBus.READ_FLAG);
        return port.readData();
    }
}
