package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Takes pictures from the chip as it sends them. */
public interface FrameReceiver extends AutoCloseable {
    /** Says what will come next. Call it while the chip is idle: whatever has not been taken is dropped. */
    void expect(OutputFormat format, FrameSize size, double framesPerSecond) throws IOException;

    /** The next whole picture, valid until the next call, or null if none came in time. */
    @Nullable
    Picture next(Duration timeout) throws IOException;

    long lostFrames();

    @Override
    void close();
}
