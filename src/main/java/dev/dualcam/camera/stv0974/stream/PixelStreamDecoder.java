package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * Frames of a known size, in a stream that may or may not have timing codes: a logic analyser gives the whole bus, but
 * a V4L2 device only the active pixels, one frame after another. The first bytes that show which decide it.
 */
public final class PixelStreamDecoder implements StreamDecoder {
    /** Bare RGB can hold one line's two codes by chance, but hardly this many lines of one length. */
    private static final int CONVINCING_LINES = 3;

    private static final int SHORTEST_LINE_BYTES = 16;

    private static final Set<Integer> BLANKING = Set.of(0x0000, 0x8010, 0x1080, 0x1010);

    private enum Kind {
        UNDECIDED,
        CODED,
        BARE
    }

    private final PixelFormat format;
    private final FrameSink sink;
    private final Bt656Decoder coded;
    private final byte[] frame;
    private final Picture picture;
    private Kind kind = Kind.UNDECIDED;
    private int filled;
    private int missing;
    private long flatFrames;
    private long lostFrames;

    /** {@code position} is how far into a frame the first byte lies, should the stream be bare. */
    public PixelStreamDecoder(PixelFormat format, FrameSize size, long position, FrameSink sink) {
        this.format = format;
        this.sink = sink;
        this.coded = new Bt656Decoder(format, size, sink);
        this.frame = new byte[size.width() * size.height() * format.bytesPerPixel()];
        this.picture = Picture.black(size.width(), size.height());
        this.filled = (int) (position % frame.length);
        this.missing = filled;
    }

    /** Whether frames of this size can be held, and have whole pixels in each line. */
    public static boolean takes(PixelFormat format, FrameSize size) {
        long lineBytes = (long) size.width() * format.bytesPerPixel();
        return size.area() > 0
                && size.height() <= FrameLines.MOST_LINES
                && lineBytes <= FrameLines.LONGEST_LINE_BYTES
                && format.fits((int) lineBytes);
    }

    @Override
    public void accept(byte[] bytes, int length) throws IOException {
        int taken = 0;
        while (taken < length && kind != Kind.CODED) {
            int count = Math.min(length - taken, frame.length - filled);
            System.arraycopy(bytes, taken, frame, filled, count);
            taken += count;
            filled += count;
            if (filled == frame.length) {
                takeFrame();
            }
        }
        if (taken < length) {
            coded.accept(taken == 0 ? bytes : Arrays.copyOfRange(bytes, taken, length), length - taken);
        }
    }

    /** A frame starts after silence, so bare frames that had lost their place find it again. */
    @Override
    public void finish() throws IOException {
        if (kind == Kind.UNDECIDED && hasCodes()) {
            becomeCoded();
        }
        if (kind == Kind.CODED) {
            coded.finish();
        } else if (filled > missing) {
            lostFrames += 1 + flatFrames;
            flatFrames = 0;
        }
        passOnFlatFrames();
        filled = 0;
        missing = 0;
    }

    @Override
    public long lostFrames() {
        return lostFrames + coded.lostFrames();
    }

    @Override
    public long mendedCodes() {
        return coded.mendedCodes();
    }

    private void takeFrame() throws IOException {
        if (kind == Kind.UNDECIDED && (hasCodes() || endsInPreamble())) {
            becomeCoded();
            return;
        }
        if (missing > 0) {
            lostFrames++;
        } else if (kind == Kind.UNDECIDED && startsWithBlanking() && flatBytes() == frame.length) {
            // It may as well be a black frame, and is passed on as one if the stream proves to be bare.
            flatFrames++;
            format.unpack(frame, picture);
        } else {
            kind = Kind.BARE;
            passOnFlatFrames();
            format.unpack(frame, picture);
            sink.accept(picture);
        }
        filled = 0;
        missing = 0;
    }

    private void passOnFlatFrames() throws IOException {
        for (; flatFrames > 0; flatFrames--) {
            sink.accept(picture);
        }
    }

    private void becomeCoded() throws IOException {
        flatFrames = 0;
        kind = Kind.CODED;
        coded.accept(Arrays.copyOfRange(frame, missing, filled), filled - missing);
    }

    /** Several lines between codes, or a code straight after blanking. */
    private boolean hasCodes() {
        int blankingEnd = startsWithBlanking() ? missing + flatBytes() : -1;
        int lineStart = -1;
        int lineBytes = 0;
        int lines = 0;
        ByteBuffer bytes = ByteBuffer.wrap(frame);
        for (int at = missing; at + TimingCode.BYTES <= filled && lines < CONVINCING_LINES; at++) {
            int word = bytes.getInt(at);
            Optional<TimingCode> code = word >>> Byte.SIZE == TimingCode.PREAMBLE
                    ? TimingCode.nearest(word & 0xFF).filter(nearest -> nearest.xy() == (word & 0xFF))
                    : Optional.empty();
            if (code.isEmpty()) {
                continue;
            }
            if (at == blankingEnd && at - missing >= SHORTEST_LINE_BYTES) {
                return true;
            }
            if (code.get().endsLine() && lineStart >= 0 && at - lineStart >= SHORTEST_LINE_BYTES) {
                lines = at - lineStart == lineBytes ? lines + 1 : 1;
                lineBytes = at - lineStart;
            }
            lineStart = code.get().endsLine() ? -1 : at;
        }
        return lines == CONVINCING_LINES;
    }

    /** Whether all is blanking but for the start of a code. */
    private boolean endsInPreamble() {
        int rest = filled - missing - flatBytes();
        return startsWithBlanking() && rest > 0 && rest < TimingCode.BYTES && frame[filled - rest] == (byte) 0xFF;
    }

    /** Between lines the bus rests at zero, or at BT.656's black. */
    private boolean startsWithBlanking() {
        return filled - missing >= 2
                && BLANKING.contains((int) ByteBuffer.wrap(frame).getChar(missing));
    }

    /** How far the first two bytes go on repeating. */
    private int flatBytes() {
        if (filled - missing <= 2) {
            return filled - missing;
        }
        int change = Arrays.mismatch(frame, missing, filled - 2, frame, missing + 2, filled);
        return change < 0 ? filled - missing : change + 2;
    }
}
