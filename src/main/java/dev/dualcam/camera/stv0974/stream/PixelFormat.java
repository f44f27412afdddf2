package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.common.Ids;
import dev.dualcam.media.Picture;
import java.util.Optional;

/**
 * How the bytes of a line stand for pixels (datasheet table 4). The chip's defaults are {@code UYVY} and the
 * little-endian RGB forms; the rest are its options of big-endian words and of swapped U and V, or R and B.
 */
public enum PixelFormat {
    UYVY,
    VYUY,
    YUYV,
    YVYU,
    RGB565,
    RGB565BE,
    BGR565,
    BGR565BE,
    RGB444,
    RGB444BE,
    BGR444,
    BGR444BE,
    RGB332,
    BGR332;

    /** The format with this name, in any case. FFmpeg's endings "le" and "422" may follow it. */
    public static Optional<PixelFormat> named(String name) {
        return Ids.find(PixelFormat.class, name.replaceFirst("(?i)(le|422)$", ""));
    }

    public int bytesPerPixel() {
        return layout().bytesPerPixel();
    }

    /** Whether a line of this many bytes holds whole pixels. */
    boolean fits(int lineBytes) {
        return lineBytes % (layout().bytesPerPixel() * layout().pixelsPerGroup()) == 0;
    }

    /** Fills the picture from bytes that hold its lines one after another. */
    public void unpack(byte[] bytes, Picture into) {
        layout().unpack(bytes, into.pixels());
    }

    private PixelLayout layout() {
        return switch (this) {
            case UYVY -> new YuvLayout(1, 0, 2);
            case VYUY -> new YuvLayout(1, 2, 0);
            case YUYV -> new YuvLayout(0, 1, 3);
            case YVYU -> new YuvLayout(0, 3, 1);
            case RGB565, RGB565BE, BGR565, BGR565BE -> rgb(5, 6, 5);
            case RGB444, RGB444BE, BGR444, BGR444BE -> rgb(4, 4, 4);
            case RGB332, BGR332 -> rgb(3, 3, 2);
        };
    }

    private PixelLayout rgb(int firstBits, int greenBits, int lastBits) {
        return new RgbLayout(firstBits, greenBits, lastBits, name().endsWith("BE"), name().startsWith("BGR"));
    }
}
