package dev.dualcam.ui.sounds;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A value with undo and redo. The steps of one gesture, such as a drag, count as one. */
final class History<T> {
    private static final int MOST_STEPS = 200;

    private final ObservableList<T> earlier = FXCollections.observableArrayList();
    private final ObservableList<T> later = FXCollections.observableArrayList();
    private final ObjectProperty<T> current;
    private String gesture = "";

    History(T initial) {
        current = new SimpleObjectProperty<>(initial);
    }

    ObservableValue<T> current() {
        return current;
    }

    BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(earlier);
    }

    BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(later);
    }

    /** A step of its own. */
    void change(T next) {
        change(next, "");
    }

    /** Joins the last step if that has the same name and its gesture has not ended. */
    void change(T next, String gestureName) {
        if (next.equals(current.get())) {
            return;
        }
        if (gestureName.isEmpty() || !gestureName.equals(gesture)) {
            earlier.add(current.get());
        }
        if (earlier.size() > MOST_STEPS) {
            earlier.remove(0);
        }
        gesture = gestureName;
        later.clear();
        current.set(next);
    }

    void endGesture() {
        gesture = "";
    }

    void undo() {
        move(earlier, later);
    }

    void redo() {
        move(later, earlier);
    }

    void restart(T initial) {
        earlier.clear();
        later.clear();
        endGesture();
        current.set(initial);
    }

    private void move(List<T> from, List<T> to) {
        if (!from.isEmpty()) {
            endGesture();
            to.add(current.get());
            current.set(from.remove(from.size() - 1));
        }
    }
}
