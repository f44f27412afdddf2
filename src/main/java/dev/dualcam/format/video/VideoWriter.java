package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes frames to a file that lasts as long as they took to arrive. The first frame creates the file, in place of any
 * of that name, and sets its size; a frame of another size is scaled to fit. Used by one thread.
 */
public interface VideoWriter extends AutoCloseable {
    /** Many players, and FAT disks, fail on files past 2 GiB. */
    long LARGEST_FILE_BYTES = 2_000_000_000L;

    /** As the other {@code create}, with no sound. */
    static VideoWriter create(Path file, VideoFormat format, double framesPerSecond) throws IOException {
        return create(file, format, framesPerSecond, null);
    }

    /**
     * A writer that has not yet touched the disk.
     *
     * @param framesPerSecond the rate expected; the file gets the rate at which frames really came
     * @param soundtrack cut, or padded with silence, to the length of the video
     */
    static VideoWriter create(Path file, VideoFormat format, double framesPerSecond, @Nullable Sound soundtrack)
            throws IOException {
        if (soundtrack != null && !format.carriesSound()) {
            throw new BadInputException("Dualcam cannot put sound in an MP4. Save it as AVI, or leave out the sound.");
        }
        return new TimedWriter(new Parts(file), format, framesPerSecond, soundtrack);
    }

    /** Adds a frame that arrived at this time, on any clock. The picture may be reused afterwards. */
    void write(Picture picture, long arrivalNanos) throws IOException;

    /** Completes the file, with its last frame lasting until this time. */
    void finish(long endNanos) throws IOException;

    /** The files so far. Past {@link #LARGEST_FILE_BYTES}, "name.avi" goes on in "name-2.avi". */
    List<Path> files();

    /** Completes the file if that is still to do, even after a failed write, keeping as many frames as fit. */
    @Override
    void close() throws IOException;
}
