package dev.dualcam.service.decode;

import dev.dualcam.common.Ids;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.video.VideoFormat;
import java.util.Optional;

/** What decoded frames become: a file each, or one video. */
public enum DecodeFormat {
    JPEG,
    PNG,
    TIFF,
    DNG,
    AVI,
    MP4;

    /** By its name or, for a picture, by its usual extension, so "jpg" will do. */
    public static Optional<DecodeFormat> named(String name) {
        return Ids.find(
                DecodeFormat.class,
                ImageFormat.ofFileName("." + name).map(ImageFormat::id).orElse(name));
    }

    public boolean isVideo() {
        return this == AVI || this == MP4;
    }

    String extension() {
        return isVideo() ? video().extension() : image().extension();
    }

    ImageFormat image() {
        return ImageFormat.valueOf(name());
    }

    VideoFormat video() {
        return this == MP4 ? VideoFormat.H264 : VideoFormat.MJPEG;
    }
}
