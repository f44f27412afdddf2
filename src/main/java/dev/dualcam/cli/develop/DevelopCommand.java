package dev.dualcam.cli.develop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.picture.Enlargement;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.service.Job;
import dev.dualcam.service.batch.BatchDeveloper;
import dev.dualcam.service.batch.SensorOptions;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam develop}. */
@Command(name = "develop", description = "Develop rolls, raw .bin files or GRBG mosaics in binary .pgm files.")
public final class DevelopCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A roll's folder, a .bin, a .pgm, or a folder of those.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DIR",
            description = "Where the files go. They keep the inputs' base names, and replace earlier ones.")
    private Path folder = Path.of("");

    @Option(names = "--format", paramLabel = "F", description = "jpeg (default), png, tiff or dng.")
    private ImageFormat format = ImageFormat.JPEG;

    @Option(
            names = "--look",
            paramLabel = "L",
            description =
                    "natural, vivid, period, mono, or none to demosaic only. Default: a roll's edits, or natural.")
    private @Nullable Look look;

    @Option(names = "--fast", description = "Use the pipeline of live video.")
    private boolean fast;

    @Option(names = "--quality", paramLabel = "1-100", description = "Of a JPEG. Default: 95.")
    private @Nullable Integer quality;

    @Option(names = "--max-kb", paramLabel = "N", description = "Make the best JPEG that fits in N thousand bytes.")
    private @Nullable Integer mostKilobytes;

    @Option(names = "--enlarge", paramLabel = "E", description = "smooth-2x, smooth-4x, sharp-2x or sharp-4x.")
    private String enlargement = Enlargement.NONE.id();

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "A sensor profile from `calibrate`. It overrules a roll's own.")
    private @Nullable Path profileFile;

    @Option(
            names = "--separately",
            description = "Loose files are from different cameras. Otherwise those in one folder count as a roll.")
    private boolean separately;

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        RollOutput output = RollOutput.DEFAULT
                .withOptions(options())
                .withLook(Optional.ofNullable(look))
                .withFast(fast);
        SensorOptions sensors = new SensorOptions(
                profileFile == null ? Optional.empty() : Optional.of(ProfileFile.read(profileFile, this::note)),
                separately);
        BatchDeveloper.Result result = await(Job.start(
                work -> Threads.start("batch", work),
                progress -> BatchDeveloper.develop(inputs, folder, output, sensors, progress)));
        result.notices().forEach(this::note);
        if (json.wanted()) {
            print(toJson(result));
        } else {
            result.made().forEach(made -> print(made.file().toString()));
        }
        result.failures().forEach(this::fail);
    }

    private OutputOptions options() {
        if ((quality != null || mostKilobytes != null) && format != ImageFormat.JPEG) {
            throw wrongCall("--quality and --max-kb apply only to JPEG.");
        }
        if (quality != null && mostKilobytes != null) {
            throw wrongCall("Give --quality or --max-kb, not both.");
        }
        OutputOptions options = OutputOptions.DEFAULT.withFormat(format).withEnlargement(enlargement());
        if (quality != null) {
            options = options.withQuality(within("--quality", quality, 100));
        }
        return mostKilobytes == null
                ? options
                : options.withTargetBytes(1000 * within("--max-kb", mostKilobytes, 1_000_000));
    }

    private Enlargement enlargement() {
        Enlargement chosen = Arrays.stream(Enlargement.values())
                .filter(each -> each.id().equalsIgnoreCase(enlargement))
                .findFirst()
                .orElseThrow(() -> wrongCall("--enlarge takes smooth-2x, smooth-4x, sharp-2x or sharp-4x."));
        if (chosen != Enlargement.NONE && format == ImageFormat.DNG) {
            throw wrongCall("A DNG holds the untouched mosaic, so it cannot be enlarged.");
        }
        return chosen;
    }

    private int within(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw wrongCall(flag + " takes a number from 1 to " + most + ".");
        }
        return value;
    }

    private static ObjectNode toJson(BatchDeveloper.Result result) {
        ObjectNode root = Json.object();
        ArrayNode files = root.putArray("developed");
        result.made()
                .forEach(made -> files.addObject()
                        .put("input", made.source().toString())
                        .put("file", made.file().toString()));
        result.notices().forEach(root.putArray("notices")::add);
        result.failures().forEach(root.putArray("failures")::add);
        return root;
    }
}
