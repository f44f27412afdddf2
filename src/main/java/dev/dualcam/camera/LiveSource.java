package dev.dualcam.camera;

import java.io.IOException;
import java.util.List;

/** A camera that can show what it sees. */
public interface LiveSource extends Capability {
    /** The ways in which it can, the most useful first. */
    List<LiveMode> modes();

    /** Whether its streams report presses of a snapshot button. Not every board has one fitted. */
    default boolean hasButton() {
        return false;
    }

    /** Starts a stream that keeps what the camera stores. Only {@link ErasingVideo} starts a mode that does not. */
    LiveStream start(LiveMode mode) throws IOException;
}
