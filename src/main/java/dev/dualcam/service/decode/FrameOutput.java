package dev.dualcam.service.decode;

import dev.dualcam.camera.FrameSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where decoded frames go. */
interface FrameOutput extends FrameSink, AutoCloseable {
    /** Completes what is under way, and returns the files for {@link DecodeReport#files}. */
    List<Path> finish() throws IOException;

    @Override
    void close() throws IOException;
}
