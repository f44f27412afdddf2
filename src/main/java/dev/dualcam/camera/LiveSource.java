package dev.dualcam.camera;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A camera that can show what it sees. */
public interface LiveSource extends Capability {
    /** The ways in which it can, the most useful first. */
    List<LiveMode> modes();

    /** Starts a stream. A mode that erases the camera needs a permit; any other takes null. */
    LiveStream start(LiveMode mode, @Nullable ErasePermit permit) throws IOException;
}
