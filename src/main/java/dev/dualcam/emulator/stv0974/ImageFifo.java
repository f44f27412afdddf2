package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.bus.HostInterface;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;

/** The image FIFO and its flags (section 4.5.4). Its time is the host's bus cycles, so every run is the same. */
final class ImageFifo {
    private static final int BLANKING_CYCLES = 400;
    private static final int THRESHOLD_BITS = 0x7F0;
    private static final int NOT_EMPTY = 0x1;

    private final FrameMaker frames;
    private final ArrayDeque<Byte> bytes = new ArrayDeque<>();
    private ByteBuffer arriving = ByteBuffer.allocate(0);
    private int capacity;
    private int blankingLeft;
    private double bytesPerCycle = 0.5;
    private double credit;
    private int flags;
    private int lastRead;

    ImageFifo(FrameMaker frames) {
        this.frames = frames;
    }

    /** Above 1, the host cannot keep up. */
    void setBytesPerCycle(double rate) {
        bytesPerCycle = rate;
    }

    void cycle() {
        if (!arriving.hasRemaining()) {
            if (--blankingLeft <= 0) {
                blankingLeft = BLANKING_CYCLES;
                frames.next().ifPresent(this::startFrame);
            }
            return;
        }
        for (credit += bytesPerCycle; credit >= 1 && arriving.hasRemaining(); credit--) {
            byte next = arriving.get();
            if (bytes.size() < capacity) {
                bytes.add(next);
            } else {
                flags |= HostInterface.FIFO_ERROR;
            }
        }
        flags |= arriving.hasRemaining() ? 0 : HostInterface.END_OF_FRAME;
    }

    /** The flags, for this value of the threshold register. Between frames the threshold is 1. */
    int flags(int threshold) {
        boolean flushing = !arriving.hasRemaining() || (threshold & NOT_EMPTY) != 0;
        boolean ready = bytes.size() >= (flushing ? 1 : Math.max(1, threshold & THRESHOLD_BITS));
        return flags | (ready ? HostInterface.FIFO_READY : 0);
    }

    void acknowledge(int cleared) {
        flags &= ~cleared;
    }

    int read() {
        lastRead = bytes.isEmpty() ? lastRead : bytes.remove() & 0xFF;
        return lastRead;
    }

    int count() {
        return bytes.size();
    }

    void clear() {
        bytes.clear();
    }

    private void startFrame(CodedFrame frame) {
        flags |= HostInterface.START_OF_FRAME | (bytes.isEmpty() ? 0 : HostInterface.FIFO_ERROR);
        bytes.clear();
        boolean jpeg = frame.format() == OutputFormat.JPEG;
        arriving = ByteBuffer.wrap(frame.bytes());
        capacity = jpeg ? HostInterface.JPEG_FIFO_BYTES : HostInterface.PIXEL_FIFO_BYTES;
    }
}
