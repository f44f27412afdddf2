package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import java.nio.file.Path;
import java.util.Locale;

/** The kinds of video file that Dualcam writes. */
public enum VideoFormat {
    /** Motion JPEG in AVI: quick to write, and every frame stands alone. */
    MJPEG("avi"),
    /** 24-bit pixels in AVI: exact and large. */
    UNCOMPRESSED("avi"),
    /** H.264 in MP4: small, and plays in browsers and on phones. It carries no sound. */
    H264("mp4");

    private final String extension;

    VideoFormat(String extension) {
        this.extension = extension;
    }

    /** The usual format for a file of this name. */
    public static VideoFormat forFile(Path file) throws BadInputException {
        for (VideoFormat format : values()) {
            if (format.suits(file)) {
                return format;
            }
        }
        throw new BadInputException("Cannot tell what kind of video " + file + " is. End its name in .avi or .mp4.");
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public boolean suits(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    public boolean carriesSound() {
        return this != H264;
    }
}
