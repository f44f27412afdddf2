package dev.dualcam.cli.calibrate;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Calibration.Outcome;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.service.Job;
import dev.dualcam.service.calibrate.SourcePicture;
import dev.dualcam.service.settings.AppFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam calibrate}. */
@Command(
        name = "calibrate",
        description = {
            "Measure your camera's sensor from pictures, for truer colour.",
            "Each picture is optional, and adds to what was measured before. A PICTURE is a file in a roll, a raw .bin"
                    + " or a binary .pgm. With none, this shows the profile."
        })
public final class CalibrateCommand extends Subcommand {
    @Mixin
    private PictureOptions pictures = new PictureOptions();

    @Option(
            names = "--model",
            paramLabel = "ROLL|NAME",
            description = "Whose profile it is: a roll from that camera, or the name that info gives it."
                    + " Default: that of the pictures' roll.")
    private @Nullable String modelName;

    @Option(names = "--from", paramLabel = "FILE", description = "Start from this profile, such as another owner's.")
    private @Nullable Path from;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Keep the profile in this file, for develop --profile, and leave the model's as it is.")
    private @Nullable Path to;

    @Option(names = "--preview", paramLabel = "DIR", description = "Write each step's before and after there.")
    private @Nullable Path previews;

    @Option(names = "--dry-run", description = "Measure, and keep nothing.")
    private boolean dryRun;

    @Option(names = "--forget", description = "Put the model back to the default profile.")
    private boolean forget;

    @Mixin
    private AdoptOptions adoption = new AdoptOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    private final ProfileStore store = new ProfileStore(AppFolders.ofUser().profileFolder());

    @Override
    protected void run() throws IOException {
        pictures.check(this);
        adoption.check(this);
        boolean changes = pictures.any() || from != null || to != null;
        if (forget && (changes || dryRun)) {
            throw wrongCall("--forget goes with --model or --adopt alone.");
        }
        Map<Step, SourcePicture> sources = pictures.read();
        List<Roll> rolls = adoption.read();
        Optional<CameraModel> model = model(sources, rolls);
        if (model.isEmpty() && to == null && !(dryRun && changes)) {
            throw wrongCall(
                    changes
                            ? "A loose file does not say which camera it is of. Give --model, or --to for a file."
                            : "Give --covered, --white or --chart to measure a camera, or --model to see its profile.");
        }
        if (forget && !store.forget(model.orElseThrow())) {
            note(model.get() + " had no profile.");
        }
        Outcome outcome = measure(sources, start(model));
        outcome.refused().forEach((step, why) -> fail(pictures.file(step) + ": " + Failures.describe(why)));
        boolean keep = !dryRun && outcome.refused().isEmpty();
        Optional<Path> saved = keep && changes ? Optional.of(save(outcome.profile(), model)) : Optional.empty();
        List<Path> adopted = keep ? adoption.adopt(rolls, outcome.profile(), this) : List.of();
        CalibrationReport report = new CalibrationReport(outcome, model, saved, adopted);
        if (json.wanted()) {
            print(report.toJson());
        } else {
            report.lines(pictures.any()).forEach(this::print);
        }
        if (!outcome.refused().isEmpty()) {
            note("Nothing was saved.");
        } else if (saved.isPresent() && to == null) {
            note("New rolls and live video from " + model.orElseThrow() + " will use this profile.");
        }
    }

    private Optional<CameraModel> model(Map<Step, SourcePicture> sources, List<Roll> rolls) throws IOException {
        List<CameraModel> models = new ArrayList<>(namedModel().stream().toList());
        sources.values().forEach(source -> source.model().ifPresent(models::add));
        rolls.forEach(roll -> models.add(roll.camera().model()));
        for (CameraModel other : models) {
            if (!store.file(other).equals(store.file(models.get(0)))) {
                throw new BadInputException(
                        "A profile is of one camera, and these are two: " + models.get(0) + " and " + other + ".");
            }
        }
        return models.stream().findFirst();
    }

    private Optional<CameraModel> namedModel() throws IOException {
        if (modelName == null || modelName.isBlank()) {
            return Optional.empty();
        }
        // Unlike a Path, a File can be made from any text.
        boolean folder = new File(modelName).isDirectory() || modelName.contains("/") || modelName.contains("\\");
        return Optional.of(
                folder ? Roll.open(TypedPaths.parse(modelName)).camera().model() : CameraModel.named(modelName));
    }

    /** Reading a file that is to be replaced also makes sure that it is a profile. */
    private SensorProfile start(Optional<CameraModel> model) throws IOException {
        Optional<SensorProfile> replaced =
                to != null && Files.exists(to) ? Optional.of(ProfileFile.read(to, this::note)) : Optional.empty();
        if (from != null) {
            return ProfileFile.read(from, this::note);
        }
        if (replaced.isPresent()) {
            return replaced.get();
        }
        return model.isPresent() ? store.read(model.get(), this::note) : SensorProfile.DEFAULT;
    }

    private Outcome measure(Map<Step, SourcePicture> sources, SensorProfile start) throws IOException {
        Calibration calibration = pictures.calibration(sources);
        Outcome outcome = await(
                Job.start(work -> Threads.start("calibrate", work), progress -> calibration.measure(start, progress)));
        if (previews != null) {
            BeforeAndAfter.write(outcome, previews);
        }
        return outcome;
    }

    private Path save(SensorProfile profile, Optional<CameraModel> model) throws IOException {
        if (to == null) {
            store.save(model.orElseThrow(), profile);
            return store.file(model.get());
        }
        Destinations.createFolderFor(to);
        DurableFiles.save(
                to, ProfileFile.bytes(profile, model.map(CameraModel::name).orElse("")));
        return to;
    }
}
