package dev.dualcam.camera;

import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;

/** Takes each whole frame from a {@link StreamDecoder}. A frame is valid only during the call. */
@FunctionalInterface
public interface FrameSink {
    void accept(Frame frame) throws IOException;

    /** Takes a frame that came as a JPEG, for sinks that would keep those bytes rather than compress it again. */
    default void acceptJpeg(Picture picture, byte[] jpeg) throws IOException {
        accept(picture);
    }
}
