package dev.dualcam.service.decode;

import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.video.VideoFormat;

/** What decoded frames become: a file each, or one video. */
public enum DecodeFormat {
    JPEG,
    PNG,
    TIFF,
    DNG,
    AVI,
    MP4;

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
