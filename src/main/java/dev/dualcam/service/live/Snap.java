package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Takes one picture with a feed, at full quality rather than at the speed of video. */
public final class Snap {
    /** Automatic exposure and colour need a moment after video starts. */
    private static final long SETTLING_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    private final LiveFeed feed;
    private @Nullable LiveFrame first;
    private @Nullable LiveFrame latest;

    private Snap(LiveFeed feed) {
        this.feed = feed;
    }

    /** Runs the feed until it has a good frame. For the camera's thread. */
    public static Frame take(LiveFeed feed, Camera camera, Progress progress) throws IOException {
        Snap snap = new Snap(feed);
        feed.addListener(snap::consider);
        try {
            feed.run(camera, progress);
        } catch (EOFException endOfCapture) {
            // Video that is read from a file may be shorter than the time to settle.
            if (snap.latest == null) {
                throw endOfCapture;
            }
        }
        progress.checkCancelled();
        return Objects.requireNonNull(snap.latest).source();
    }

    /** Develops a frame into a file, in place of any with its name. */
    public static void save(Frame frame, CameraIdentity camera, DevelopSettings settings, ImageFormat format, Path file)
            throws IOException {
        PhotoInfo info = new PhotoInfo(camera.name(), LocalDateTime.now(ZoneId.systemDefault()), Exposure.UNKNOWN);
        DurableFiles.replace(
                file, new PictureRenderer().render(frame, info, settings, OutputOptions.DEFAULT.withFormat(format)));
    }

    private void consider(LiveFrame frame) {
        first = first == null ? frame : first;
        latest = frame;
        LiveMode.Kind kind = feed.mode().kind();
        boolean video = kind == LiveMode.Kind.VIDEO || kind == LiveMode.Kind.ERASING_VIDEO;
        if (!video || frame.arrivalNanos() - first.arrivalNanos() >= SETTLING_NANOS) {
            feed.stop();
        }
    }
}
