package dev.dualcam.ui.develop;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.DevelopEdits;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** One still being developed: its settings, their preview, and the tool in hand. Edits are saved as they are made. */
final class DevelopViewModel {
    static final Texts TEXTS = Texts.of(DevelopViewModel.class);

    private static final Duration PAUSE_BEFORE_SAVING = Duration.millis(400);

    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.NONE);
    final BooleanProperty showingBefore = new SimpleBooleanProperty();

    private final ScreenContext context;
    private final Item item;
    private final List<Item> others;
    private final boolean raw;
    private final boolean colour;
    private final DevelopEdits edits;
    private final ObjectProperty<DevelopSettings> settings;
    private final ObjectProperty<Optional<Picture>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty problem = new SimpleStringProperty("");
    private final PauseTransition saveSoon = new PauseTransition(PAUSE_BEFORE_SAVING);
    private Optional<Previews> previews = Optional.empty();
    private boolean edited;
    private boolean unsaved;

    DevelopViewModel(ScreenContext context, Roll roll, Item item, List<Item> selection) {
        this.context = context;
        this.item = item;
        others = selection.stream()
                .filter(each ->
                        each.number() != item.number() && (each.kind().isStill() || each.kind() == ItemKind.CLIP))
                .toList();
        raw = item.kind() == ItemKind.PICTURE;
        colour = !(raw && roll.camera().monochrome());
        edits = new DevelopEdits(context.library(), roll);
        settings = new SimpleObjectProperty<>(RollDeveloper.settings(item));
        settings.addListener((property, before, after) -> refresh());
        tool.addListener((property, before, after) -> {
            showingBefore.set(false);
            refresh();
        });
        showingBefore.addListener((property, before, after) -> refresh());
        saveSoon.setOnFinished(finished -> save());
        context.tasks()
                .run(progress -> roll.frame(item), this::loaded, failure -> problem.set(Failures.describe(failure)));
    }

    ObservableValue<DevelopSettings> settings() {
        return settings;
    }

    ObservableValue<Optional<Picture>> preview() {
        return preview;
    }

    /** Why there is no picture; otherwise empty. */
    ObservableValue<String> problem() {
        return problem;
    }

    /** False for a picture that the camera coloured, to which fewer edits apply. */
    boolean isRaw() {
        return raw;
    }

    boolean hasColour() {
        return colour;
    }

    int othersSelected() {
        return others.size();
    }

    void change(UnaryOperator<DevelopSettings> change) {
        DevelopSettings changed = change.apply(settings.get());
        if (!changed.equals(settings.get())) {
            edited = true;
            unsaved = true;
            settings.set(changed);
            showingBefore.set(false);
            saveSoon.playFromStart();
        }
    }

    void changeGeometry(UnaryOperator<Geometry> change) {
        change(before -> before.withGeometry(change.apply(before.geometry())));
    }

    void pickGrey(Geometry.Point point) {
        previews.ifPresent(ready -> ready.pickGrey(settings.get(), point, picked -> {
            if (picked.isEmpty()) {
                context.notices().info(TEXTS.get("grey.unusable"));
                return;
            }
            tool.set(Tool.NONE);
            change(before -> before.withWhiteBalance(picked.get())
                    .with(Adjustment.WARMTH, 0)
                    .with(Adjustment.TINT, 0));
        }));
    }

    void reset() {
        DevelopSettings before = settings.get();
        tool.set(Tool.NONE);
        change(any -> DevelopSettings.DEFAULT);
        context.notices().success(TEXTS.get("reset.done"), TEXTS.get("undo"), () -> {
            change(any -> before);
            save();
        });
    }

    /** Each of the others keeps its own crop, mirror and rotation. */
    void applyToSelection() {
        save();
        DevelopSettings model = settings.get();
        Job.Work<Map<Integer, DevelopSettings>> apply = progress -> {
            Map<Integer, DevelopSettings> before = edits.stored(others);
            before.forEach((number, own) -> edits.set(number, model.withGeometry(own.geometry())));
            saveAndTell(progress);
            return before;
        };
        context.jobs()
                .run(
                        TEXTS.get("apply.working"),
                        apply,
                        before -> context.notices()
                                .success(
                                        TEXTS.count("apply.done", before.size()),
                                        TEXTS.get("undo"),
                                        () -> restore(before)));
    }

    /** Saves now what would have been saved after a pause. */
    void save() {
        saveSoon.stop();
        if (unsaved) {
            unsaved = false;
            edits.set(item.number(), settings.get());
            context.tasks().run(this::saveAndTell, saved -> {}, failure -> {
                unsaved = true;
                context.notices().failure(failure);
            });
        }
    }

    private void restore(Map<Integer, DevelopSettings> before) {
        before.forEach(edits::set);
        context.jobs().run(TEXTS.get("apply.working"), this::saveAndTell, saved -> {});
    }

    /** A save that fails or is cancelled may still have changed some of the roll. */
    private Roll saveAndTell(Progress progress) throws IOException {
        try {
            return edits.save(progress);
        } finally {
            context.libraryChanged().fire();
        }
    }

    private void loaded(Frame frame) {
        Previews ready = new Previews(context, frame, item.exposure(), picture -> preview.set(Optional.of(picture)));
        previews = Optional.of(ready);
        refresh();
        context.tasks().run(progress -> edits.developer().evidence(), profile -> {
            ready.use(profile);
            refresh();
        });
        // The caller's roll may have been read before an earlier panel's last edit was saved.
        context.tasks().run(progress -> edits.stored(List.of(item)), stored -> {
            if (!edited) {
                settings.set(stored.getOrDefault(item.number(), settings.get()));
            }
        });
    }

    private void refresh() {
        Geometry geometry = settings.get().geometry();
        DevelopSettings shown = (showingBefore.get() ? DevelopSettings.DEFAULT : settings.get())
                .withGeometry(tool.get() == Tool.CROP ? geometry.withCrop(Crop.WHOLE) : geometry);
        previews.ifPresent(ready -> ready.show(shown));
    }
}
