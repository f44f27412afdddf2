package dev.dualcam.cli.storage;

import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.recover.Recovery;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam recover}. */
@Command(
        name = "recover",
        description = "Find deleted pictures that are still in a camera's memory, and save them as a roll.")
public final class RecoverCommand extends Subcommand {
    @Mixin
    private RollOptions roll = new RollOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        Recovery recovery = new Recovery(roll.library(settings()));
        RollOutput output = roll.output(settings());
        Recovery.Result result = camera.run(this, (opened, progress) -> recovery.run(opened, output, progress));
        Path folder = result.roll().folder();
        Path dump = folder.resolve(Recovery.DUMP_NAME);
        if (json.wanted()) {
            print(Json.object()
                    .put("roll", folder.toString())
                    .put("pictures", result.pictures())
                    .put("dump", dump.toString()));
        } else if (result.pictures() == 0) {
            print("No deleted picture was found. A copy of the camera's memory is in " + dump);
        } else {
            print("Recovered " + Quantities.count(result.pictures(), "picture") + " into " + folder);
        }
    }
}
