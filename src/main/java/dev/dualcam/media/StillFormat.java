package dev.dualcam.media;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The four picture formats of an STV0680. What is stored has a border, which the final picture leaves out. */
public enum StillFormat {
    CIF(0, 356, 292, 352, 288),
    VGA(1, 644, 484, 640, 480),
    QCIF(2, 178, 146, 176, 144),
    QVGA(3, 322, 242, 320, 240);

    private final int code;
    private final int storedWidth;
    private final int storedHeight;
    private final int finalWidth;
    private final int finalHeight;

    StillFormat(int code, int storedWidth, int storedHeight, int finalWidth, int finalHeight) {
        this.code = code;
        this.storedWidth = storedWidth;
        this.storedHeight = storedHeight;
        this.finalWidth = finalWidth;
        this.finalHeight = finalHeight;
    }

    public static Optional<StillFormat> withCode(int code) {
        return find(format -> format.code == code);
    }

    public static Optional<StillFormat> storedAs(int width, int height) {
        return find(format -> format.storedWidth == width && format.storedHeight == height);
    }

    public static Optional<StillFormat> sentAs(long sizeBytes) {
        return find(format -> format.sizeBytes() == sizeBytes);
    }

    /** The listed format that a picture of any size is most like, which tells its sensor and its rates. */
    public static StillFormat nearest(int width) {
        return Collections.min(
                List.of(values()), Comparator.comparingInt(format -> Math.abs(format.storedWidth - width)));
    }

    private static Optional<StillFormat> find(Predicate<StillFormat> test) {
        for (StillFormat format : values()) {
            if (test.test(format)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The number for this format in the protocol, and its bit in the camera's capabilities. */
    public int code() {
        return code;
    }

    public int storedWidth() {
        return storedWidth;
    }

    public int storedHeight() {
        return storedHeight;
    }

    public int finalWidth() {
        return finalWidth;
    }

    public int finalHeight() {
        return finalHeight;
    }

    /** The bytes stored and sent: one a pixel, padded to a multiple of 8. */
    public int sizeBytes() {
        return (storedWidth * storedHeight + 7) & ~7;
    }

    public boolean fromVgaSensor() {
        return this == VGA || this == QVGA;
    }

    /** The rate of a clip that the camera captured on its own. */
    public double clipFramesPerSecond() {
        return fromVgaSensor() ? 7.5 : 12.5;
    }

    /** The datasheet's rate for video over USB. */
    public double videoFramesPerSecond() {
        return switch (this) {
            case CIF -> 15;
            case QCIF -> 22.5;
            case VGA -> 2;
            case QVGA -> 12;
        };
    }
}
