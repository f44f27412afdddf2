package dev.dualcam.format.video;

import dev.dualcam.format.image.JpegEncoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.Arrays;

/** Makes the frames of Motion JPEG, for files and streams alike. Used by one thread at a time. */
public final class MotionJpegEncoder {
    private static final int QUALITY = 90;
    private static final byte FILL = (byte) 0xFF;
    private static final int FILL_BYTES = 2;

    private final JpegEncoder encoder = new JpegEncoder(QUALITY);

    public byte[] encode(Picture picture) throws IOException {
        byte[] jpeg = encoder.encode(picture);
        // Fill bytes may precede any marker. Without them, FFmpeg's probe misses the end marker of a flat picture.
        byte[] filled = Arrays.copyOf(jpeg, jpeg.length + FILL_BYTES);
        Arrays.fill(filled, jpeg.length - 1, filled.length - 1, FILL);
        filled[filled.length - 1] = jpeg[jpeg.length - 1];
        return filled;
    }
}
