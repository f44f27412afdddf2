package example;

import dev.dualcam.sdk.Download;
import dev.dualcam.sdk.DualcamCamera;
import java.io.IOException;
import java.nio.file.Path;

/** Arguments: CAMERA LIBRARY. */
public final class SaveEverything {
    public static void main(String[] args) throws IOException {
        try (DualcamCamera camera = DualcamCamera.open(args[0])) {
            Download download = camera.download(Path.of(args[1]));
            download.files().forEach(System.out::println);
            download.failures().forEach(System.err::println);
        }
    }
}
