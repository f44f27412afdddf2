package dev.dualcam.camera;

import java.io.IOException;

/** Video that uses a camera's memory, and so erases all that it stores. {@link LiveSource#modes} lists its modes. */
public interface ErasingVideo extends Capability {
    LiveStream startErasing(LiveMode mode, ErasePermit permit) throws IOException;
}
