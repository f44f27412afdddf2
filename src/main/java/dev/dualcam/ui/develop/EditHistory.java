package dev.dualcam.ui.develop;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. A run of changes by one control, such as a drag, is one step. */
final class EditHistory<T> {
    private record Step<T>(T before, T after) {}

    private final ObservableList<Step<T>> done = FXCollections.observableArrayList();
    private final ObservableList<Step<T>> undone = FXCollections.observableArrayList();
    private @Nullable Object running;

    ObservableValue<Boolean> nothingToUndo() {
        return Bindings.isEmpty(done);
    }

    ObservableValue<Boolean> nothingToRedo() {
        return Bindings.isEmpty(undone);
    }

    /** Joins the step before if an equal {@code control} made that. */
    void record(T before, T after, Object control) {
        T start = control.equals(running) ? pop(done).before() : before;
        undone.clear();
        boolean backAtStart = start.equals(after);
        if (!backAtStart) {
            done.add(new Step<>(start, after));
        }
        running = backAtStart ? null : control;
    }

    /** The next change starts a new step, whichever control makes it. */
    void endStep() {
        running = null;
    }

    /** The state to go back to. */
    Optional<T> undo() {
        return move(done, undone).map(Step::before);
    }

    Optional<T> redo() {
        return move(undone, done).map(Step::after);
    }

    private Optional<Step<T>> move(ObservableList<Step<T>> from, ObservableList<Step<T>> to) {
        endStep();
        Optional<Step<T>> step = from.isEmpty() ? Optional.empty() : Optional.of(pop(from));
        step.ifPresent(to::add);
        return step;
    }

    private Step<T> pop(ObservableList<Step<T>> steps) {
        return steps.remove(steps.size() - 1);
    }
}
