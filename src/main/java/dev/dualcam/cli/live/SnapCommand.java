package dev.dualcam.cli.live;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.media.Frame;
import dev.dualcam.service.live.Admission;
import dev.dualcam.service.live.ControlSetting;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.Snap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam snap}. */
@Command(name = "snap", description = "Take one picture now. What the camera stores is kept.")
public final class SnapCommand extends Subcommand {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "The picture to write: .jpg, .png, .tiff or .dng.")
    private Path file = Path.of("");

    @Mixin
    private FeedOptions feed = new FeedOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        ImageFormat format = ImageFormat.ofFileName(file.toString())
                .orElseThrow(() -> wrongCall("--to: end the file's name in .jpg, .png, .tiff or .dng."));
        List<ControlSetting> controls = feed.settings(this);
        OutputFiles.repairRecordings(this);
        OutputFiles.prepare(file);
        DevelopSettings develop = settings().get().saving().developSettings();
        LiveMode used = camera.run(this, (opened, progress) -> {
            LiveMode mode = chooseMode(LiveOffer.of(opened));
            Frame frame = Snap.take(new LiveFeed(mode, Admission.NONE, controls), opened, progress);
            Snap.save(frame, opened.identity(), develop, format, file);
            return mode;
        });
        if (json.wanted()) {
            print(Json.object().put("file", file.toString()).put("mode", used.id()));
        } else {
            print("Saved " + file);
        }
    }

    private LiveMode chooseMode(LiveOffer offer) throws IOException {
        LiveMode mode = feed.namedMode(offer).orElseGet(offer::forStill);
        if (mode.kind() == LiveMode.Kind.ERASING_VIDEO) {
            throw new CameraException(
                    "Mode " + mode.id() + " empties the camera, which snap never does. Leave out --mode.");
        }
        long seconds = Math.round(1 / mode.framesPerSecond());
        if (seconds > 1) {
            note("Taking a picture. It needs up to " + Quantities.count(seconds, "second") + " to arrive.");
        }
        return mode;
    }
}
