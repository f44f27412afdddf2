package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.ItemSettings;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.UndoHistory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** One picture's settings, with undo and redo. They go to the roll's editor as they are made. */
final class PictureEdits {
    /** Developing the picture's file at every move of a slider would hold the preview up. */
    static final Duration PAUSE_BEFORE_SAVING = Duration.ofMillis(400);

    /** A step holds the settings of the items that it changed: this one, or those that got a copy. */
    final UndoHistory<Map<Item, DevelopSettings>> history = new UndoHistory<>(this::restore);

    private final LibraryContext context;
    private final RollEditor editor;
    private final Item item;
    private final ItemSettings<DevelopSettings> settings;
    private final BooleanProperty retouched = new SimpleBooleanProperty();
    private final NewestTask reading;
    private final Runnable stopListening;

    PictureEdits(LibraryContext context, Roll roll, Item item) {
        this.context = context;
        this.item = item;
        editor = context.editor(roll);
        settings = new ItemSettings<>(context, editor, item, RollDeveloper::settings, editor::changeDevelop);
        reading = context.tasks().newest();
        stopListening = context.libraryChanged().listen(this::lookForRetouch);
        lookForRetouch();
    }

    ObservableValue<DevelopSettings> settings() {
        return settings.property();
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
            settings.set(after, PAUSE_BEFORE_SAVING);
        }
    }

    void undo() {
        history.undo();
    }

    void redo() {
        history.redo();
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
                                restore(after, before);
                            }));
        });
    }

    /** The retouch stays in the roll. */
    void setRetouchAside() {
        save();
        context.tasks()
                .watch(
                        editor.showRetouch(item, false),
                        saved -> context.notices()
                                .undoable(
                                        TEXTS.get("retouch.setAside"),
                                        () -> context.tasks().watch(editor.showRetouch(item, true), shown -> {})));
    }

    /** Saves now what would have been saved after a pause. */
    void save() {
        settings.save();
    }

    void close() {
        stopListening.run();
        settings.close();
    }

    /** An undo takes back its own fields only, not what another window has changed since. */
    private void restore(Map<Item, DevelopSettings> left, Map<Item, DevelopSettings> wanted) {
        DevelopSettings from = left.get(item);
        DevelopSettings to = wanted.get(item);
        if (from == null || to == null) {
            context.tasks().watch(saveOthers(wanted), saved -> {});
        } else {
            settings.set(RollDeveloper.merged(settings.get(), from, to), PAUSE_BEFORE_SAVING);
        }
    }

    private Job<Roll> saveOthers(Map<Item, DevelopSettings> others) {
        return context.jobs().show(TEXTS.get("apply.working"), editor.setDevelop(others));
    }

    private void lookForRetouch() {
        reading.run(
                progress -> {
                    Roll roll = editor.roll();
                    return roll.files().retouch(current(roll, item)).isPresent();
                },
                retouched::set,
                unreadable -> retouched.set(false));
    }

    private static Item current(Roll roll, Item item) {
        return roll.item(item.number()).orElse(item);
    }
}
