package example;

import dev.dualcam.sdk.DualcamCamera;
import dev.dualcam.sdk.Look;
import dev.dualcam.sdk.StoredItem;
import java.io.IOException;
import java.nio.file.Path;

/** Arguments: CAMERA FILE. */
public final class DevelopOne {
    public static void main(String[] args) throws IOException {
        try (DualcamCamera camera = DualcamCamera.open(args[0])) {
            for (StoredItem item : camera.list()) {
                if (item.kind() == StoredItem.Kind.PICTURE) {
                    camera.read(item).save(Path.of(args[1]), Look.VIVID);
                    return;
                }
            }
        }
    }
}
