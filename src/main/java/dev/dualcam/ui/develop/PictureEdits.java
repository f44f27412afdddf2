package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One picture's settings, with undo and redo. They go to the roll's editor as they are made. */
final class PictureEdits {
    /** Developing the picture's file at every move of a slider would hold the preview up. */
    static final Duration PAUSE_BEFORE_SAVING = Duration.ofMillis(400);

    /** A step holds the settings of the items that it changed: this one, or those that got a copy. */
    final EditHistory<Map<Item, DevelopSettings>> history = new EditHistory<>();

    private record Stored(DevelopSettings settings, boolean retouched) {}

    private final ScreenContext context;
    private final RollEditor editor;
    private final Item item;
    private final ObjectProperty<DevelopSettings> settings;
    private final BooleanProperty retouched = new SimpleBooleanProperty();
    private final Timer saveSoon;
    private final NewestTask reading;
    private boolean edited;
    private boolean unsaved;

    PictureEdits(ScreenContext context, Roll roll, Item item) {
        this.context = context;
        this.item = item;
        editor = context.editor(roll);
        settings = new SimpleObjectProperty<>(RollDeveloper.settings(current(editor.withQueued(roll), item)));
        saveSoon = context.tasks().timer(this::save);
        reading = context.tasks().newest();
        readStored();
    }

    ObservableValue<DevelopSettings> settings() {
        return settings;
    }

    /** Whether another program's version of the picture is the one that is shown and exported. */
    ObservableValue<Boolean> retouched() {
        return retouched;
    }

    /** Changes by equal controls in a row are undone together. */
    void change(Object control, UnaryOperator<DevelopSettings> change) {
        DevelopSettings before = settings.get();
        DevelopSettings after = change.apply(before);
        if (!after.equals(before)) {
            history.record(Map.of(item, before), Map.of(item, after), control);
            restore(Map.of(item, after));
        }
    }

    void undo() {
        history.undo().ifPresent(this::restore);
    }

    void redo() {
        history.redo().ifPresent(this::restore);
    }

    /** Each of the others keeps its own geometry. */
    void copyTo(List<Item> others) {
        DevelopSettings copied = settings.get();
        context.tasks().run(progress -> editor.roll(), roll -> {
            Map<Item, DevelopSettings> before = others.stream()
                    .collect(Collectors.toMap(other -> other, other -> RollDeveloper.settings(current(roll, other))));
            Map<Item, DevelopSettings> after = new HashMap<>(before);
            after.replaceAll((other, own) -> copied.withGeometry(own.geometry()));
            history.record(before, after, new Object());
            context.tasks()
                    .watch(
                            saveOthers(after),
                            saved -> context.notices().undoable(TEXTS.count("apply.done", others.size()), () -> {
                                history.record(after, before, new Object());
                                restore(before);
                            }));
        });
    }

    /** The retouch stays in the roll. */
    void setRetouchAside() {
        save();
        context.tasks().watch(editor.showRetouch(item, false), saved -> {
            readStored();
            context.notices()
                    .undoable(
                            TEXTS.get("retouch.setAside"),
                            () -> context.tasks().watch(editor.showRetouch(item, true), shown -> readStored()));
        });
    }

    /** Saves now what would have been saved after a pause. The editor keeps and retries a change that fails. */
    void save() {
        saveSoon.stop();
        if (unsaved) {
            unsaved = false;
            context.tasks().watch(editor.setDevelop(item, settings.get()), saved -> readStored());
        }
    }

    private void restore(Map<Item, DevelopSettings> step) {
        DevelopSettings own = step.get(item);
        if (own == null) {
            context.tasks().watch(saveOthers(step), saved -> {});
            return;
        }
        edited = true;
        unsaved = true;
        settings.set(own);
        saveSoon.once(PAUSE_BEFORE_SAVING);
    }

    private Job<Roll> saveOthers(Map<Item, DevelopSettings> others) {
        return context.jobs().show(TEXTS.get("apply.working"), editor.setDevelop(others));
    }

    /** The caller's roll may be older than the last edit, and a retouch can be made at any time. */
    private void readStored() {
        reading.run(
                progress -> {
                    Roll roll = editor.roll();
                    Item stored = current(roll, item);
                    return new Stored(
                            RollDeveloper.settings(stored), roll.retouch(stored).isPresent());
                },
                stored -> {
                    retouched.set(stored.retouched());
                    if (!edited) {
                        settings.set(stored.settings());
                    }
                });
    }

    private static Item current(Roll roll, Item item) {
        return roll.item(item.number()).orElse(item);
    }
}
