package dev.dualcam.service.live.share;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failsafe;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Host;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.v4l2.LoopbackDevice;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Offers live frames to other programs as a webcam, from a thread of its own. */
public final class WebcamOutput implements LiveListener, AutoCloseable {
    private static final Duration NAP = Duration.ofMinutes(1);
    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(2);

    private final Webcam webcam;
    private final Newest<Picture> newest = new Newest<>();
    private final Thread thread;

    private WebcamOutput(Webcam webcam, Consumer<Throwable> onFailure) {
        this.webcam = webcam;
        thread = Threads.daemons("webcam").newThread(() -> run(onFailure));
    }

    /**
     * Opens the v4l2loopback device that is named, or else this system's own webcam. If a frame fails later, {@code onFailure}
     * is told, on the output's thread, and the next frame is tried.
     */
    public static WebcamOutput open(Optional<Path> device, Consumer<Throwable> onFailure) throws IOException {
        try {
            return start(
                    device.isPresent() ? new LinuxWebcam(LoopbackDevice.open(device.get())) : ofSystem(), onFailure);
        } catch (LinkException failure) {
            // Any LinkException that ends a camera's job would be taken for trouble with the camera.
            throw new BadInputException(Failures.describe(failure), failure);
        }
    }

    static WebcamOutput start(Webcam webcam, Consumer<Throwable> onFailure) {
        WebcamOutput output = new WebcamOutput(webcam, onFailure);
        output.thread.start();
        return output;
    }

    /** What other programs know it as. */
    public String name() {
        return webcam.name();
    }

    @Override
    public void frame(LiveFrame frame) {
        newest.publish(frame.picture());
    }

    /** Waits until the webcam is free, so that it can be opened again at once. */
    @Override
    public void close() {
        newest.close();
        try {
            thread.join(CLOSING_LIMIT.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Webcam ofSystem() throws IOException {
        return switch (Host.current()) {
            case LINUX -> LinuxWebcam.find();
            case WINDOWS -> WindowsWebcam.open();
            case MACOS ->
                throw new BadInputException("On macOS, Dualcam is a webcam by way of OBS: add the shared stream's"
                        + " address as a Browser source, and press Start Virtual Camera.");
        };
    }

    private void run(Consumer<Throwable> onFailure) {
        Failsafe failsafe = new Failsafe(onFailure);
        try (webcam) {
            Picture sent = null;
            while (!newest.isClosed()) {
                Picture next = newest.awaitOther(sent, NAP);
                if (next != null) {
                    failsafe.run(() -> webcam.show(next));
                    sent = next;
                }
            }

        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }
}
