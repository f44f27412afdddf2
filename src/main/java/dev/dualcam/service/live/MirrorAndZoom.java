package dev.dualcam.service.live;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.Pictures;
import dev.dualcam.media.Picture;

/** The mirror and the digital zoom, which apply alike to what is shown, saved and shared. */
public record MirrorAndZoom(boolean mirrored, double zoom) {
    public static final double GREATEST_ZOOM = 4;
    public static final MirrorAndZoom PLAIN = new MirrorAndZoom(false, 1);

    public MirrorAndZoom {
        zoom = Math.max(1, Math.min(GREATEST_ZOOM, zoom));
    }

    /** The same framing as an edit of a still, which can be undone later. */
    public Geometry geometry() {
        double margin = (1 - 1 / zoom) / 2;
        return new Geometry(new Crop(margin, margin, 1 - margin, 1 - margin), mirrored, 0);
    }

    /** Keeps the size. Returns the picture itself if there is nothing to do. */
    Picture apply(Picture picture) {
        return Pictures.scale(geometry().apply(picture), picture.width(), picture.height());
    }
}
