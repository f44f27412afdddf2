package dev.dualcam.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. A run of changes by one control, such as a drag, is one step. */
public final class UndoHistory<T> {
    private static final int MOST_STEPS = 200;

    private record Step<T>(T before, T after) {}

    private final ObservableList<Step<T>> done = FXCollections.observableArrayList();
    private final ObservableList<Step<T>> undone = FXCollections.observableArrayList();
    private final BiConsumer<T, T> restore;
    private @Nullable Object running;

    /** {@code restore} is given the state that is left, and the one to go to. */
    public UndoHistory(BiConsumer<T, T> restore) {
        this.restore = restore;
    }

    public BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(done);
    }

    public BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(undone);
    }

    /** Joins the step before if an equal {@code control} made that. */
    public void record(T before, T after, Object control) {
        T start = control.equals(running) ? pop(done).before() : before;
        undone.clear();
        boolean backAtStart = start.equals(after);
        if (!backAtStart) {
            done.add(new Step<>(start, after));
        }
        if (done.size() > MOST_STEPS) {
            done.remove(0);
        }
        running = backAtStart ? null : control;
    }

    /** The next change starts a new step, whichever control makes it. */
    public void endStep() {
        running = null;
    }

    public void undo() {
        move(done, undone).ifPresent(step -> restore.accept(step.after(), step.before()));
    }

    public void redo() {
        move(undone, done).ifPresent(step -> restore.accept(step.before(), step.after()));
    }

    public void clear() {
        endStep();
        done.clear();
        undone.clear();
    }

    private Optional<Step<T>> move(List<Step<T>> from, List<Step<T>> to) {
        endStep();
        Optional<Step<T>> step = from.isEmpty() ? Optional.empty() : Optional.of(pop(from));
        step.ifPresent(to::add);
        return step;
    }

    private Step<T> pop(List<Step<T>> steps) {
        return steps.remove(steps.size() - 1);
    }
}
