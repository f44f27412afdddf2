package dev.dualcam.camera.cpia;

import java.io.IOException;

/** The bytes of a camera's frames, a packet at a time. Each frame begins a packet. */
interface Feed {
    int largestPacketBytes();

    /** The bandwidth that was granted, which may be below the one asked for. */
    default int bandwidth() {
        return 0;
    }

    /** Returns the size of the next packet, 0 if none came for a while, or {@link IsochronousStream#LOST}. */
    int read(byte[] into) throws IOException;

    void startCompressing(boolean mayDecimate) throws IOException;

    /** Makes the frames that follow uncompressed. */
    void stopCompressing() throws IOException;

    /** Halts the camera. The link's resources are freed even if this throws. */
    void stop() throws IOException;
}
