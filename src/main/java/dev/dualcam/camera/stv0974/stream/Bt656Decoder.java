package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole frames, and their size, in a byte stream with embedded BT.656 timing codes. It holds at most four frames
 * of up to 2048 x 2048 pixels, however long the stream is.
 */
public final class Bt656Decoder implements StreamDecoder {
    private final Stretch stretch = new Stretch();
    private final SizeJudge judge;
    private final LineFramer framer;

    /** The last four bytes, the newest lowest. */
    private int recent;

    public Bt656Decoder(PixelFormat format, FrameSink sink) {
        this(format, null, sink);
    }

    /** Frames of the expected size are passed on at once, without waiting for others to compare them with. */
    public Bt656Decoder(PixelFormat format, @Nullable FrameSize expected, FrameSink sink) {
        judge = new SizeJudge(format, expected, sink);
        framer = new LineFramer(judge, stretch);
    }

    @Override
    public void accept(byte[] bytes, int length) throws IOException {
        int window = recent;
        int copied = 0;
        for (int i = 0; i < length; i++) {
            window = window << Byte.SIZE | (bytes[i] & 0xFF);
            // The test is for one wrong bit or none.
            int wrongBits = (window >>> Byte.SIZE) ^ TimingCode.PREAMBLE;
            if ((wrongBits & (wrongBits - 1)) == 0) {
                stretch.append(bytes, copied, i + 1);
                copied = i + 1;
                if (framer.code(window & 0xFF, wrongBits == 0)) {
                    window = 0;
                }
            }
        }
        stretch.append(bytes, copied, length);
        recent = window;
    }

    @Override
    public void finish() throws IOException {
        framer.finish();
        judge.finish();
        recent = 0;
    }

    @Override
    public long lostFrames() {
        return judge.lostFrames();
    }

    @Override
    public long mendedCodes() {
        return framer.mendedCodes();
    }
}
