package dev.dualcam.cli.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Frame;
import dev.dualcam.service.live.ControlSetting;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.Snap;
import dev.dualcam.service.roll.RollCameras;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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

    @Option(names = "--button", description = "Wait until the camera's own snapshot button is pressed (CPiA).")
    private boolean button;

    @Option(
            names = "--burst",
            paramLabel = "N",
            description = "Take N frames in a row, as FILE-001 and so on. An STV0974 takes them in one capture.")
    private int burst = 1;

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
        if (burst < 1 || burst > Snap.LONGEST_BURST) {
            throw wrongCall("--burst takes a number from 1 to " + Snap.LONGEST_BURST + ".");
        }
        OutputFiles.repairRecordings(this);
        List<Path> files = burst == 1
                ? List.of(file)
                : IntStream.rangeClosed(1, burst).mapToObj(this::numbered).toList();
        for (Path each : files) {
            OutputFiles.prepare(each);
        }
        DevelopSettings develop = settings().get().saving().developSettings();
        LiveMode used = camera.run(this, (opened, progress) -> {
            LiveMode mode = chooseMode(LiveOffer.of(opened));
            List<Frame> frames = take(new LiveFeed(mode, ErasePermission.NONE, controls), opened, progress);
            PictureRenderer renderer = new PictureRenderer(
                    new SensorEvidence(settings().library(null).profileFor(RollCameras.of(opened.identity()))));
            for (int i = 0; i < files.size(); i++) {
                Snap.save(frames.get(i), opened.identity(), renderer, develop, format, files.get(i));
            }
            return mode;
        });
        if (json.wanted()) {
            ObjectNode report =
                    Json.object().put("file", files.get(0).toString()).put("mode", used.id());
            files.stream().map(Path::toString).forEach(report.putArray("files")::add);
            print(report);
        } else {
            files.forEach(each -> print("Saved " + each));
        }
    }

    private List<Frame> take(LiveFeed live, Camera opened, Progress progress) throws IOException {
        if (!button) {
            return Snap.burst(live, burst, opened, progress);
        }
        live.addListener(frame -> {
            if (live.statistics().frames() == 1) {
                note("Press the camera's button, or Ctrl-C to give up.");
            }
        });
        return Snap.onButton(live, burst, opened, progress);
    }

    private Path numbered(int number) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return file.resolveSibling(
                name.substring(0, dot) + String.format(Locale.ROOT, "-%03d", number) + name.substring(dot));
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
