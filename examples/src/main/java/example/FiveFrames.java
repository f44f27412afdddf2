package example;

import dev.dualcam.sdk.DualcamCamera;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;

/** Arguments: CAMERA FOLDER. */
public final class FiveFrames {
    public static void main(String[] args) throws IOException {
        AtomicInteger frames = new AtomicInteger();
        try (DualcamCamera camera = DualcamCamera.open(args[0])) {
            camera.stream(image -> {
                ImageIO.write(image, "png", new File(args[1], frames.incrementAndGet() + ".png"));
                return frames.get() < 5;
            });
        }
    }
}
