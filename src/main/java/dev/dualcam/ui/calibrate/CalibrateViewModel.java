package dev.dualcam.ui.calibrate;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.Thumbnails;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Calibration.Outcome;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.Light;
import dev.dualcam.develop.calibrate.Measurement;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.Job;
import dev.dualcam.service.calibrate.SourcePicture;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The three steps of a calibration. Each uses what the earlier ones found, so any change measures them all again. */
final class CalibrateViewModel {
    static final Texts TEXTS = Texts.of(CalibrateViewModel.class);

    /** How far a step has come. */
    enum Stage {
        CHOOSING,
        MARKING,
        MEASURING,
        REFUSED,
        MEASURED
    }

    /**
     * The step on show.
     *
     * @param marks in fractions of the picture
     * @param refusal empty unless the picture was refused
     */
    record Shown(
            Step step,
            Stage stage,
            Optional<Picture> picture,
            List<Point> marks,
            Optional<Measurement> measurement,
            String refusal) {}

    private record Chosen(SourcePicture source, Picture picture) {}

    final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.COVERED_LENS);
    final BooleanProperty daylight = new SimpleBooleanProperty();
    final ModelProfile profile;

    private final LibraryContext context;
    private final RollEditor editor;
    private final ObservableList<Item> candidates = FXCollections.observableArrayList();
    private final Runnable stopFollowing;
    private final Map<Step, Chosen> chosen = new EnumMap<>(Step.class);
    private final List<Point> marks = new ArrayList<>();
    private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>();
    private final BooleanProperty measuring = new SimpleBooleanProperty();
    private final NewestTask measurements;
    private Roll roll;
    private Outcome outcome;

    CalibrateViewModel(LibraryContext context, Roll roll) {
        this.context = context;
        this.roll = roll;
        editor = context.editor(roll);
        list(roll);
        // The owner may take the next picture while this page waits. A roll that has gone keeps its last list.
        NewestTask rereading = context.tasks().newest();
        stopFollowing =
                context.libraryChanged().listen(() -> rereading.run(progress -> editor.roll(), this::list, gone -> {}));
        measurements = context.tasks().newest();
        profile = new ModelProfile(context, roll);
        outcome = Outcome.unchanged(profile.start().getValue());
        profile.start().subscribe((before, after) -> measure());
        daylight.subscribe((before, after) -> measure());
        step.subscribe(any -> show());
    }

    ObservableValue<Shown> shown() {
        return shown;
    }

    ObservableBooleanValue measuring() {
        return measuring;
    }

    /** The roll's items that can be measured. */
    ObservableList<Item> candidates() {
        return candidates;
    }

    Roll roll() {
        return roll;
    }

    void choose(Item item) {
        choose(progress -> SourcePicture.of(editor.roll(), item));
    }

    /** For a picture in another roll, or in none. */
    void chooseFile() {
        context.dialogs()
                .openFile(
                        TEXTS.get("file.title"),
                        Dialogs.FileType.of(TEXTS.get("file.type"), "jpg", "png", "tif", "tiff", "dng", "bin", "pgm"))
                .ifPresent(file -> choose(progress -> {
                    SourcePicture source = SourcePicture.read(file);
                    if (source.model().isPresent() && !source.model().get().equals(profile.model())) {
                        throw new BadInputException(TEXTS.get(
                                "file.otherCamera", file, source.model().get()));
                    }
                    return source;
                }));
    }

    /** Leaves the step on show out, until another picture is chosen. */
    void leaveOut() {
        chosen.remove(step.get());
        forgetMarks(step.get());
        measure();
    }

    /** Once there are four, a new mark takes the place of the nearest. */
    void mark(Point point) {
        if (marks.size() == Calibration.MARKS) {
            marks.sort(Comparator.comparingDouble(mark -> Math.hypot(mark.x() - point.x(), mark.y() - point.y())));
            marks.remove(0);
        }
        marks.add(point);
        if (marks.size() == Calibration.MARKS) {
            measure();
        } else {
            show();
        }
    }

    void markAgain() {
        marks.clear();
        measure();
    }

    void close() {
        stopFollowing.run();
        measurements.cancel();
    }

    private void list(Roll latest) {
        roll = latest;
        List<Item> raw = latest.items().stream().filter(SourcePicture::isRaw).toList();
        if (!raw.equals(candidates)) {
            candidates.setAll(raw);
        }
    }

    private void choose(Job.Work<SourcePicture> read) {
        Step target = step.get();
        SensorEvidence evidence = new SensorEvidence(profile.start().getValue());
        context.tasks()
                .run(
                        progress -> {
                            SourcePicture source = read.run(progress);
                            return new Chosen(
                                    source,
                                    Thumbnails.of(
                                            source.frame(), DevelopSettings.DEFAULT, evidence, Integer.MAX_VALUE));
                        },
                        picture -> {
                            chosen.put(target, picture);
                            forgetMarks(target);
                            measure();
                        });
    }

    private void forgetMarks(Step changed) {
        if (changed == Step.CHART) {
            marks.clear();
        }
    }

    private void measure() {
        Calibration calibration = calibration();
        SensorProfile start = profile.start().getValue();
        measurements.cancel();
        measuring.set(true);
        measurements.run(progress -> calibration.measure(start, progress), this::measured, failure -> {
            context.notices().failure(failure);
            chosen.clear();
            marks.clear();
            measured(Outcome.unchanged(start));
        });
        show();
    }

    private Calibration calibration() {
        Map<Step, RawFrame> frames = new EnumMap<>(Step.class);
        chosen.forEach((each, picture) -> frames.put(each, picture.source().frame()));
        Chosen chart = chosen.get(Step.CHART);
        List<Point> inFrame = List.of();
        if (chart != null && marks.size() == Calibration.MARKS) {
            inFrame = marks.stream()
                    .map(mark -> chart.source().inFrame(mark, DevelopSettings.DEFAULT))
                    .toList();
        } else {
            frames.remove(Step.CHART);
        }
        return new Calibration(frames, inFrame, daylight.get() ? Light.DAYLIGHT : Light.OTHER);
    }

    private void measured(Outcome latest) {
        outcome = latest;
        profile.propose(latest.profile());
        measuring.set(false);
        show();
    }

    private void show() {
        Step now = step.get();
        Stage stage = stageOf(now);
        shown.set(new Shown(
                now,
                stage,
                Optional.ofNullable(chosen.get(now)).map(Chosen::picture),
                now == Step.CHART ? List.copyOf(marks) : List.of(),
                Optional.ofNullable(outcome.measured().get(now)).filter(any -> stage == Stage.MEASURED),
                Optional.ofNullable(outcome.refused().get(now))
                        .filter(any -> stage == Stage.REFUSED)
                        .map(Failures::describe)
                        .orElse("")));
    }

    private Stage stageOf(Step of) {
        if (!chosen.containsKey(of)) {
            return Stage.CHOOSING;
        }
        if (of == Step.CHART && marks.size() < Calibration.MARKS) {
            return Stage.MARKING;
        }
        if (measuring.get()) {
            return Stage.MEASURING;
        }
        return outcome.refused().containsKey(of) ? Stage.REFUSED : Stage.MEASURED;
    }
}
