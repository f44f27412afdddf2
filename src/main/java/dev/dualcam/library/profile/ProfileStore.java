package dev.dualcam.library.profile;

import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.SensorProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The folder that holds the owner's profile of each camera model. Asking creates nothing. */
public record ProfileStore(Path folder) {
    public Path file(CameraModel model) {
        return folder.resolve(model.fileStem() + ".json");
    }

    /** The file of each model that has a profile, by name. */
    public List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> String.valueOf(file.getFileName()).matches("(model|simulated)-[^.]+\\.json"))
                    .sorted()
                    .toList();
        }
    }

    /** The model's profile, or the default if it has none. {@code notices} hears of parts that could not be used. */
    public SensorProfile read(CameraModel model, Consumer<String> notices) throws IOException {
        return ProfileFile.readOrDefault(file(model), notices);
    }

    /** For saving and live video, which a damaged profile must not stop: the log says why the default was used. */
    public SensorProfile profileFor(CameraModel model) {
        Consumer<String> log =
                line -> LoggerFactory.getLogger(ProfileStore.class).warn(line);
        try {
            return read(model, log);
        } catch (IOException unusable) {
            log.accept(Failures.describe(unusable));
            return SensorProfile.DEFAULT;
        }
    }

    /** Keeps the profile that it replaces beside it, as NAME.previous.json. */
    public void save(CameraModel model, SensorProfile profile) throws IOException {
        Destinations.createFolder(folder);
        Path file = file(model);
        if (Files.exists(file)) {
            DurableFiles.replace(previous(model), UserFiles.readBytes(file, ProfileFile.LARGEST_BYTES));
        }
        DurableFiles.replace(file, ProfileFile.bytes(profile, model.name()));
    }

    /** Goes back to the default, and returns whether there was a profile. That is kept as the previous one. */
    public boolean forget(CameraModel model) throws IOException {
        boolean present = Files.exists(file(model));
        if (present) {
            PatientFiles.replace(file(model), previous(model));
        }
        return present;
    }

    private Path previous(CameraModel model) {
        return FileNames.withSuffix(file(model), ".previous");
    }
}
