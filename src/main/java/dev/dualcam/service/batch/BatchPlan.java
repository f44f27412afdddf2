package dev.dualcam.service.batch;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns inputs into the files to make. Several rolls get a folder each, since they all number from 0001. */
final class BatchPlan {
    /** Writes one developed file. */
    interface Writer {
        void write(Path file, Progress progress) throws IOException;
    }

    record Task(Path source, Path file, Writer writer) {}

    private final Path folder;
    private final RollOutput output;
    private final SensorOptions sensors;
    private final Consumer<String> notices;
    private final Map<Path, LooseRoll> looseRolls = new HashMap<>();
    private final List<Task> tasks = new ArrayList<>();

    BatchPlan(Path folder, RollOutput output, SensorOptions sensors, Consumer<String> notices) {
        this.folder = folder;
        this.output = output;
        this.sensors = sensors;
        this.notices = notices;
    }

    /** The loose files of one folder are developed as a roll. */
    void addFile(Path input) {
        DevelopSettings settings = DevelopSettings.DEFAULT
                .withLook(output.look().orElse(Look.NATURAL))
                .withFast(output.fast());
        String name = FileNames.stem(input) + "." + output.options().format().extension();
        Path absolute = input.toAbsolutePath().normalize();
        LooseRoll roll = looseRolls.computeIfAbsent(absolute.resolveSibling(""), unused -> new LooseRoll(profile()));
        roll.add(input);
        // The look "none" uses no evidence.
        boolean alone = sensors.separately() || settings.look() == Look.NONE;
        tasks.add(new Task(input, folder.resolve(name), (file, progress) -> {
            Roll.requireNoFileOfARoll(file);
            PictureRenderer renderer = new PictureRenderer(alone ? new SensorEvidence(profile()) : roll.evidence());
            DurableFiles.replace(
                    file, renderer.render(LooseFrames.read(input), PhotoInfo.UNKNOWN, settings, output.options()));
        }));
    }

    private SensorProfile profile() {
        return sensors.profile().orElse(SensorProfile.DEFAULT);
    }

    void addRoll(Path input, boolean inOwnFolder) throws IOException {
        Roll roll = Roll.openOrSalvage(input, notices);
        LazyDeveloper developer = new LazyDeveloper(roll);
        for (Item item : roll.items()) {
            Path source = input.resolve(item.first().file());
            output.fileName(roll, item)
                    .ifPresentOrElse(
                            name -> tasks.add(new Task(
                                    source,
                                    (inOwnFolder ? folder.resolve(roll.name()) : folder).resolve(name),
                                    (file, progress) -> developer.get().write(roll, item, output, file, progress))),
                            () -> notices.accept(
                                    source + " is not something that can be developed, and was left out."));
        }
        if (roll.items().isEmpty()) {
            notices.accept(input + " is an empty roll.");
        }
    }

    /** In the order of the inputs, each with a name of its own. */
    List<Task> tasks() {
        OutputNames names = new OutputNames(tasks.stream().map(Task::file).toList());
        List<Task> named = new ArrayList<>();
        for (Task task : tasks) {
            Path file = names.claim(task.file());
            if (!file.equals(task.file())) {
                notices.accept(task.source() + " has the name of an earlier input, so it becomes " + file + ".");
            }
            named.add(new Task(task.source(), file, task.writer()));
        }
        return named;
    }

    /** Learns a roll's sensor when the first of its items is reached. */
    private final class LazyDeveloper {
        private final Roll roll;
        private @Nullable RollDeveloper developer;

        LazyDeveloper(Roll roll) {
            this.roll = roll;
        }

        synchronized RollDeveloper get() {
            if (developer == null) {
                developer = RollDeveloper.of(roll, sensors.profile().orElseGet(roll.files()::profile));
            }
            return developer;
        }
    }
}
