package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.stv0974.stream.PixelFormat;
import java.util.Optional;

/** What the chip can send. The datasheet lists these as "[4]: JPEG"; the numbers are values, not bits. */
public enum OutputFormat {
    RGB332(0),
    RGB444(1),
    RGB565(2),
    UYVY(3),
    JPEG(4);

    private final int code;

    OutputFormat(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** How its pixels are packed; empty for JPEG. */
    public Optional<PixelFormat> pixels() {
        return PixelFormat.named(name());
    }
}
