package dev.dualcam.ui.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The chosen items of a list, and the cursor that the keyboard moves. It follows items, not positions. */
public final class Selection<T> {
    private final ObservableList<T> items;
    private final Set<T> chosen = new HashSet<>();
    private final ReadOnlyObjectWrapper<List<T>> selected = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyIntegerWrapper cursor = new ReadOnlyIntegerWrapper();
    private int anchor;
    private @Nullable T atCursor;

    public Selection(ObservableList<T> items) {
        this.items = items;
        items.subscribe(this::followItems);
    }

    public ObservableList<T> items() {
        return items;
    }

    /** In the order of the list. */
    public ReadOnlyObjectProperty<List<T>> selected() {
        return selected.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty cursor() {
        return cursor.getReadOnlyProperty();
    }

    public boolean contains(T item) {
        return chosen.contains(item);
    }

    /** Moves the cursor, no further than the ends of the list, and leaves the choice alone. */
    public void moveTo(int index) {
        anchor = clamp(index);
        cursor.set(anchor);
        atCursor = items.isEmpty() ? null : items.get(anchor);
    }

    public void selectOnly(int index) {
        chosen.clear();
        toggle(index);
    }

    public void toggle(int index) {
        moveTo(index);
        if (!items.isEmpty() && !chosen.remove(items.get(anchor))) {
            chosen.add(items.get(anchor));
        }
        publish();
    }

    /** Chooses all from the item last picked to this one. */
    public void extendTo(int index) {
        if (items.isEmpty()) {
            return;
        }
        int from = Math.min(anchor, cursor.get());
        items.subList(from, Math.max(anchor, cursor.get()) + 1).forEach(chosen::remove);
        cursor.set(clamp(index));
        atCursor = items.get(cursor.get());
        chosen.addAll(items.subList(Math.min(anchor, cursor.get()), Math.max(anchor, cursor.get()) + 1));
        publish();
    }

    public void selectAll() {
        chosen.addAll(items);
        publish();
    }

    public void clear() {
        chosen.clear();
        publish();
    }

    private void followItems() {
        anchor = clamp(anchor);
        cursor.set(clamp(cursor.get()));
        if (!chosen.isEmpty()) {
            chosen.retainAll(new HashSet<>(items));
            publish();
        }
        if (atCursor != null
                && chosen.contains(atCursor)
                && !items.get(cursor.get()).equals(atCursor)) {
            moveTo(items.indexOf(atCursor));
        }
    }

    private void publish() {
        selected.set(items.stream().filter(chosen::contains).toList());
    }

    private int clamp(int index) {
        return Math.max(0, Math.min(items.size() - 1, index));
    }
}
