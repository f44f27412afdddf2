package dev.dualcam.cli.storage;

import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.recover.Recovery;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam recover}. */
@Command(
        name = "recover",
        description =
                "Find deleted pictures that are still in a camera's memory, and save those that the library lacks as a roll.")
public final class RecoverCommand extends Subcommand {
    @Mixin
    private RollOptions roll = new RollOptions();

    @Option(names = "--all", description = "Also save the pictures that the library already has.")
    private boolean all;

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        Recovery recovery = new Recovery(new RollEditors(), roll.library(settings()));
        RollOutput output = roll.output(settings());
        Recovery.Result result = camera.run(this, (opened, progress) -> recovery.run(opened, output, all, progress));
        Path folder = result.roll().folder();
        Path dump = result.dump();
        if (json.wanted()) {
            print(Json.object()
                    .put("roll", folder.toString())
                    .put("pictures", result.pictures())
                    .put("alreadySaved", result.leftOut())
                    .put("dump", dump.toString()));
            return;
        }
        if (result.pictures() > 0) {
            print("Recovered " + Quantities.count(result.pictures(), "picture") + " into " + folder);
        } else {
            print((result.leftOut() == 0 ? "No deleted picture was found." : "Nothing new was found.")
                    + " A copy of the camera's memory is in " + dump);
        }
        if (result.leftOut() > 0) {
            print("Left out " + Quantities.count(result.leftOut(), "picture")
                    + " that the library already has. Add --all to keep those too.");
        }
    }
}
