package dev.dualcam.service.live.record;

import dev.dualcam.format.video.VideoFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where a recording goes. It is asked at the first frame, on the recorder's thread. */
@FunctionalInterface
public interface RecordingTarget {
    Path open(VideoFormat format) throws IOException;

    /** Told, once for each file that it {@code opened}, of the files that were written, even if the recording failed. */
    default void closed(Path opened, List<Path> files) throws IOException {}
}
