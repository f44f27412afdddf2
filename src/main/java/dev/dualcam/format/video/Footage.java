package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.List;

/** Frames that can be fetched in any order: a video file, a clip's raw frames, or a row of stills. */
public interface Footage {
    /** Makes a frame from its source. */
    @FunctionalInterface
    interface Maker<T> {
        Picture make(T source) throws IOException;
    }

    /** One frame for each source, made each time that it is asked for. */
    static <T> Footage of(List<T> sources, Maker<T> maker) {
        return new Footage() {
            @Override
            public int frameCount() {
                return sources.size();
            }

            @Override
            public Picture frame(int index) throws IOException {
                return maker.make(sources.get(index));
            }
        };
    }

    int frameCount();

    /** The frame at this index, from 0. Slow; not for the JavaFX thread. */
    Picture frame(int index) throws IOException;
}
