package dev.dualcam.format.image;

import dev.dualcam.common.Ids;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of picture file that Dualcam writes. */
public enum ImageFormat {
    JPEG("jpg", "jpeg"),
    PNG("png", "png"),
    TIFF("tiff", "tif"),
    DNG("dng", "dng");

    private final String extension;
    private final String otherExtension;

    ImageFormat(String extension, String otherExtension) {
        this.extension = extension;
        this.otherExtension = otherExtension;
    }

    /** The format that a file's name asks for, in upper or lower case. */
    public static Optional<ImageFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> lower.endsWith("." + format.extension) || lower.endsWith("." + format.otherExtension))
                .findFirst();
    }

    /** The name on the command line and in stored settings. */
    public String id() {
        return Ids.of(this);
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }
}
