package dev.dualcam.cli.storage;

import dev.dualcam.camera.Camera;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.GateOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.safety.Eraser;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.UnsavedEntriesException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam erase}. */
@Command(name = "erase", description = "Delete from a camera, provided that the library holds a copy.")
public final class EraseCommand extends Subcommand {
    @Option(names = "--last", description = "The newest picture, whole clip or memo.")
    private boolean last;

    @Option(names = "--all", description = "Everything.")
    private boolean all;

    @Mixin
    private GateOptions gate = new GateOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        if (last == all) {
            throw wrongCall("Give one of --last and --all.");
        }
        Eraser.Result result;
        try {
            result = camera.run(this, this::erase);
        } catch (UnsavedEntriesException shut) {
            fail(GateOptions.explain(shut));
            return;
        }
        result.notice().ifPresent(this::note);
        if (json.wanted()) {
            print(Json.object().put("erased", result.erasedEntries()));
        } else {
            print(
                    result.erasedEntries() == 0
                            ? "The camera is empty."
                            : "Erased " + Quantities.count(result.erasedEntries(), "entry", "entries") + ".");
        }
    }

    private Eraser.Result erase(Camera opened, Progress progress) throws IOException {
        int first = all
                ? 0
                : CameraContents.read(opened.storage(), progress)
                        .last()
                        .map(CameraItem::firstIndex)
                        .orElse(0);
        return new Eraser(gate.library(settings()))
                .erase(opened, Erasure.from(first).losing(gate.unsavedAccepted()), progress);
    }
}
