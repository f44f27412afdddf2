package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Control;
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
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Takes pictures with a feed, to be developed at full quality rather than at the speed of video. */
public final class Snap implements LiveListener {
    /** As many as an STV0974 takes in one capture. */
    public static final int LONGEST_BURST = 254;

    private final LiveFeed feed;
    private final int wanted;
    private final List<Frame> taken = new ArrayList<>();
    private boolean awaitingButton;
    private boolean pressed;
    private OptionalLong firstNanos = OptionalLong.empty();
    private @Nullable Frame latest;

    private Snap(LiveFeed feed, int wanted, boolean awaitingButton) {
        this.feed = feed;
        this.wanted = wanted;
        this.awaitingButton = awaitingButton;
    }

    /** Runs the feed until it has a good frame. For the camera's thread, like the other ways to take one. */
    public static Frame take(LiveFeed feed, Camera camera, Progress progress) throws IOException {
        return burst(feed, 1, camera, progress).get(0);
    }

    /** Frames that follow one another. A camera that can takes them in one capture. */
    public static List<Frame> burst(LiveFeed feed, int count, Camera camera, Progress progress) throws IOException {
        return new Snap(feed, count, false).run(camera, progress);
    }

    /** The frames that follow a press of the camera's snapshot button; none if the feed is stopped first. */
    public static List<Frame> onButton(LiveFeed feed, int count, Camera camera, Progress progress) throws IOException {
        if (!LiveOffer.sourceOf(camera).hasButton()) {
            throw new CameraException(
                    "The " + camera.identity().name() + " has no snapshot button that Dualcam can read.");
        }
        return new Snap(feed, count, true).run(camera, progress);
    }

    /** Develops a frame into a file, in place of any with its name. */
    public static void save(
            Frame frame,
            CameraIdentity camera,
            PictureRenderer renderer,
            DevelopSettings settings,
            ImageFormat format,
            Path file)
            throws IOException {
        PhotoInfo info = new PhotoInfo(camera.name(), LocalDateTime.now(ZoneId.systemDefault()), Exposure.UNKNOWN);
        DurableFiles.replace(file, renderer.render(frame, info, settings, OutputOptions.DEFAULT.withFormat(format)));
    }

    @Override
    public void controls(List<Control> controls) {
        if (wanted > 1
                && firstNanos.isEmpty()
                && controls.stream()
                        .anyMatch(control -> control.id().equals(Control.BURST) && control.value() != wanted)) {
            feed.set(Control.BURST, wanted);
        }
    }

    @Override
    public void buttonPressed() {
        pressed |= awaitingButton;
        awaitingButton = false;
    }

    @Override
    public void frame(LiveFrame frame) {
        firstNanos = OptionalLong.of(firstNanos.orElse(frame.arrivalNanos()));
        latest = frame.source();
        boolean settled = !feed.mode().kind().isVideo()
                || frame.arrivalNanos() - firstNanos.getAsLong() >= LiveFeed.SETTLING_NANOS;
        if (pressed || (settled && !awaitingButton)) {
            taken.add(frame.source());
        }
        if (taken.size() == wanted) {
            feed.stop();
        }
    }

    private List<Frame> run(Camera camera, Progress progress) throws IOException {
        feed.addListener(this);
        try {
            feed.run(camera, progress);
        } catch (EOFException endOfCapture) {
            // Video that is read from a file may be shorter than the time to settle.
            if (latest == null || wanted > 1) {
                throw endOfCapture;
            }
            return List.of(latest);
        }
        progress.checkCancelled();
        return taken;
    }
}
