package dev.dualcam.ui.kit;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollEditor;
import java.time.Duration;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * One item's settings, as its controls show them. Only the fields that the user has changed are written, and what
 * another window or program changes is taken up.
 */
public final class ItemSettings<T> {
    /** Hands the fields in which the two differ to the roll's editor. */
    @FunctionalInterface
    public interface Writer<T> {
        Job<Roll> write(Item item, T before, T after);
    }

    private final Tasks tasks;
    private final RollEditor editor;
    private final Item item;
    private final Function<Item, T> reader;
    private final Writer<T> writer;
    private final ReadOnlyObjectWrapper<T> shown;
    private final Timer saveSoon;
    private final NewestTask reading;
    private final Runnable stopListening;
    private T stored;

    public ItemSettings(
            LibraryContext context, RollEditor editor, Item item, Function<Item, T> reader, Writer<T> writer) {
        this.editor = editor;
        this.item = item;
        this.reader = reader;
        this.writer = writer;
        tasks = context.tasks();
        stored = in(editor.latest());
        shown = new ReadOnlyObjectWrapper<>(stored);
        saveSoon = tasks.timer(this::save);
        reading = tasks.newest();
        stopListening = context.libraryChanged().listen(this::follow);
        follow();
    }

    public ReadOnlyObjectProperty<T> property() {
        return shown.getReadOnlyProperty();
    }

    public T get() {
        return shown.get();
    }

    /** Shows them at once, and saves them after a pause with no other change. */
    public void set(T settings, Duration pause) {
        reading.cancel();
        shown.set(settings);
        if (pause.isZero()) {
            save();
        } else {
            saveSoon.once(pause);
        }
    }

    /** Saves now what would have been saved after a pause. The editor keeps and retries a change that fails. */
    public void save() {
        saveSoon.stop();
        T before = stored;
        if (!before.equals(get())) {
            stored = get();
            tasks.watch(writer.write(item, before, stored), saved -> {});
        }
    }

    public void close() {
        stopListening.run();
        reading.cancel();
        save();
    }

    /** A change that still waits for its pause stays on show. Its own write brings the others in. */
    private void follow() {
        if (stored.equals(get())) {
            reading.run(
                    progress -> in(editor.roll()),
                    read -> {
                        stored = read;
                        if (!read.equals(get())) {
                            shown.set(read);
                        }
                    },
                    // The Library says so when a roll has gone or cannot be read.
                    unreadable -> {});
        }
    }

    private T in(Roll roll) {
        return reader.apply(roll.item(item.number()).orElse(item));
    }
}
