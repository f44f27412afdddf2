package dev.dualcam.service.live.share;

import dev.dualcam.media.Picture;
import java.io.IOException;

/** A system's way to show pictures to any program as a camera. It is used by one thread. */
interface Webcam extends AutoCloseable {
    /** What other programs know it as. */
    String name();

    void show(Picture picture) throws IOException;

    @Override
    void close();
}
