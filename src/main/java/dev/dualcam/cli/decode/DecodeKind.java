package dev.dualcam.cli.decode;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.Converters;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.service.Job;
import dev.dualcam.service.decode.BusFormat;
import dev.dualcam.service.decode.CaptureDecoding;
import dev.dualcam.service.decode.DecodeFormat;
import dev.dualcam.service.decode.DecodeReport;
import dev.dualcam.service.decode.DecodeRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options and the report that every kind of capture shares. */
abstract class DecodeKind extends Subcommand {
    private static final double SLOWEST_FPS = 0.25;
    private static final double FASTEST_FPS = 240;

    @Parameters(paramLabel = "FILE", description = "The capture: a file or a pipe, of any length.")
    private Path capture = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "DIR", description = "The folder to write in.")
    private Path folder = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Formats.class,
            description =
                    "A file for each frame: jpeg (default), png, tiff, or dng for raw frames. One video: avi, mp4.")
    private DecodeFormat format = DecodeFormat.JPEG;

    @Option(
            names = "--fps",
            converter = Converters.FrameRate.class,
            paramLabel = "N",
            description = "The frame rate of a video. Default: 15.")
    private double framesPerSecond = 15;

    @Mixin
    private JsonOption json = new JsonOption();

    static final class Formats implements CommandLine.ITypeConverter<DecodeFormat> {
        @Override
        public DecodeFormat convert(String text) {
            return DecodeFormat.named(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "\"" + text + "\" is none of " + String.join(", ", Ids.all(DecodeFormat.class))));
        }
    }

    abstract BusFormat kind();

    /** How to develop the frames, for a kind whose frames are raw. */
    Optional<DevelopSettings> rawSettings() {
        return Optional.empty();
    }

    @Override
    protected final void run() throws IOException {
        if (!(framesPerSecond >= SLOWEST_FPS && framesPerSecond <= FASTEST_FPS)) {
            throw wrongCall("--fps takes a rate from 0.25 to 240.");
        }
        if (format == DecodeFormat.DNG && rawSettings().isEmpty()) {
            throw wrongCall("A DNG holds raw sensor data, and these frames are already coloured. Choose png or tiff.");
        }
        DecodeRequest request = new DecodeRequest(
                capture, kind(), folder, format, framesPerSecond, rawSettings().orElse(DevelopSettings.DEFAULT));
        DecodeReport report = await(
                Job.start(work -> Threads.start("decoding", work), progress -> CaptureDecoding.run(request, progress)));
        if (json.wanted()) {
            print(asJson(report));
            return;
        }
        String files = report.files().stream()
                .map(Path::toString)
                .collect(Collectors.joining(format.isVideo() ? ", " : " to "));
        print(Quantities.count(report.frames(), "frame") + " of " + String.join(", ", report.sizes()) + ": " + files);
        if (report.lostFrames() > 0) {
            print("Left out " + Quantities.count(report.lostFrames(), "frame") + ", cut short or damaged.");
        }
        if (report.mendedCodes() > 0) {
            print("Corrected " + Quantities.count(report.mendedCodes(), "timing code") + ".");
        }
    }

    private ObjectNode asJson(DecodeReport report) {
        ObjectNode root = Json.object()
                .put("frames", report.frames())
                .put("lostFrames", report.lostFrames())
                .put("correctedCodes", report.mendedCodes());
        report.sizes().forEach(root.putArray("sizes")::add);
        List<Path> files = report.files();
        if (format.isVideo()) {
            files.stream().map(Path::toString).forEach(root.putArray("files")::add);
            return root;
        }
        return root.put("firstFile", files.get(0).toString())
                .put("lastFile", files.get(files.size() - 1).toString());
    }
}
