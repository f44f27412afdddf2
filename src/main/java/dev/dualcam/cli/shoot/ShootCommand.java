package dev.dualcam.cli.shoot;

import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam shoot}. */
@Command(
        name = "shoot",
        description = "Take a picture into the camera's memory, as its shutter button does. It goes into the next free"
                + " slot, and a full camera is refused. For a picture in a file, use snap.")
public final class ShootCommand extends Subcommand {
    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    private record Shot(int number, StorageStatus after, boolean simulated) {}

    @Override
    protected void run() throws IOException {
        Shot shot = camera.run(this, (opened, progress) -> {
            Storage storage = opened.storage();
            progress.step("Taking a picture");
            int index = storage.takePicture();
            return new Shot(index + 1, storage.status(), opened.identity().simulated());
        });
        StorageStatus after = shot.after();
        if (json.wanted()) {
            print(Json.object()
                    .put("number", shot.number())
                    .put("format", after.format().name())
                    .put("entries", after.entryCount())
                    .put("picturesLeft", after.picturesLeft())
                    .put("simulated", shot.simulated()));
            return;
        }
        String room = after.picturesLeft() == 0
                ? "The camera is now full."
                : "There is room for " + Quantities.count(after.picturesLeft(), "more picture") + ".";
        print("Took a " + after.format() + " picture as entry " + shot.number()
                + (shot.simulated() ? " of the simulated camera. " : ". ") + room);
    }
}
