package dev.dualcam.service.live.share;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.format.video.Letterbox;
import dev.dualcam.format.video.StudioColour;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.v4l2.LoopbackDevice;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds a v4l2loopback device from a thread of its own. The first frame sets the size. */
public final class LoopbackOutput implements LiveListener, AutoCloseable {
    private static final Duration NAP = Duration.ofMinutes(1);

    private final LoopbackDevice device;
    private final Consumer<IOException> onFailure;
    private final Newest<Picture> newest = new Newest<>();
    private @Nullable Picture fitted;

    private LoopbackOutput(LoopbackDevice device, Consumer<IOException> onFailure) {
        this.device = device;
        this.onFailure = onFailure;
    }

    /** Opens the device. If it fails later, the output ends and {@code onFailure} is told, on the output's thread. */
    public static LoopbackOutput open(Path device, Consumer<IOException> onFailure) throws IOException {
        try {
            return start(LoopbackDevice.open(device), onFailure);
        } catch (LinkException failure) {
            // Any LinkException that ends a camera's job would be taken for trouble with the camera.
            throw new BadInputException(Failures.describe(failure), failure);
        }
    }

    static LoopbackOutput start(LoopbackDevice device, Consumer<IOException> onFailure) {
        LoopbackOutput output = new LoopbackOutput(device, onFailure);
        Threads.start("v4l2 output", output::run);
        return output;
    }

    @Override
    public void frame(LiveFrame frame) {
        newest.publish(frame.picture());
    }

    @Override
    public void close() {
        newest.close();
    }

    private void run() {
        try (device) {
            Picture sent = null;
            while (!newest.isClosed()) {
                Picture next = newest.awaitOther(sent, NAP);
                if (next != null) {
                    send(next);
                    sent = next;
                }
            }
        } catch (IOException failure) {
            onFailure.accept(failure);
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(Picture picture) throws IOException {
        if (fitted == null) {
            LoopbackDevice.Size size = device.configure(picture.width(), picture.height());
            fitted = Picture.black(size.width(), size.height());
        }
        Letterbox.fit(picture, fitted);
        device.write(toYuyv(fitted.pixels()));
    }

    private static byte[] toYuyv(int[] pixels) {
        byte[] out = new byte[pixels.length * LoopbackDevice.BYTES_PER_PIXEL];
        for (int i = 0, at = 0; i < pixels.length; i += 2) {
            int left = pixels[i];
            int right = pixels[i + 1];
            out[at++] = (byte) StudioColour.luma(left);
            out[at++] = (byte) ((StudioColour.blueChroma(left) + StudioColour.blueChroma(right) + 1) / 2);
            out[at++] = (byte) StudioColour.luma(right);
            out[at++] = (byte) ((StudioColour.redChroma(left) + StudioColour.redChroma(right) + 1) / 2);
        }
        return out;
    }
}
