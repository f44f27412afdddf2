package dev.dualcam.camera;

import dev.dualcam.media.Frame;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames as they arrive. Like its camera, it is used by one thread. */
public interface LiveStream extends AutoCloseable {
    /**
     * Waits for the next whole frame, which is valid until the next call, as streams reuse their buffers. Returns null
     * when none came, which a stream does within about a second so that its caller can stop; damaged frames and stalls
     * are mended and counted, not thrown. Throws only when the stream cannot go on.
     */
    @Nullable
    Frame next() throws IOException;

    /** The damaged frames, junk packets and stalls survived so far. */
    long faults();

    /** The settings that can be changed while streaming, with their present values. Talks to no camera. */
    List<Control> controls();

    void set(String controlId, int value) throws IOException;

    /** Stops the camera's own exposure and white balance where they are, if it can; or lets them go on. */
    default void holdAutomatics(boolean held) throws IOException {}

    /** Whether the camera's own snapshot button was pressed since the last call. */
    default boolean takeButtonPress() {
        return false;
    }

    /** Stops the stream, and puts back what it changed in the camera, as far as that still answers. */
    @Override
    void close();
}
