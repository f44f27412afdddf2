package dev.dualcam.ui.sounds;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.UndoHistory;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The bank being edited, and the event that is chosen in it. Every change goes through here and can be undone. */
final class BankViewModel {
    static final Texts TEXTS = Texts.of(BankViewModel.class);

    private final ObjectProperty<SoundBank> current = new SimpleObjectProperty<>(SoundBank.EMPTY);
    private final UndoHistory<SoundBank> history = new UndoHistory<>((left, wanted) -> current.set(wanted));
    private final ObjectProperty<SoundEvent> event = new SimpleObjectProperty<>(SoundEvent.GOOD_PICTURE);
    private final ObjectProperty<Optional<BankSound>> sound = new SimpleObjectProperty<>(Optional.empty());

    BankViewModel() {
        InvalidationListener follow = changed -> sound.set(bank().sound(event.get()));
        current.addListener(follow);
        event.addListener(follow);
        event.addListener(changed -> history.endStep());
    }

    ObservableValue<SoundBank> current() {
        return current;
    }

    /** A step of its own. */
    void change(SoundBank next) {
        change(next, "");
    }

    /** Starts on another bank, with nothing to undo. */
    void restart(SoundBank initial) {
        history.clear();
        current.set(initial);
    }

    UndoHistory<SoundBank> history() {
        return history;
    }

    SoundBank bank() {
        return current.get();
    }

    ObjectProperty<SoundEvent> event() {
        return event;
    }

    /** The chosen event's sound; empty for the buzzer. */
    ObservableValue<Optional<BankSound>> sound() {
        return sound;
    }

    /** Lays these sounds over the bank, as one step. */
    void add(SoundBank added) throws BadInputException {
        change(bank().with(added).withinLimit());
        if (!added.sounds().containsKey(event.get())) {
            added.sounds().keySet().stream().findFirst().ifPresent(event::set);
        }
    }

    void useBuzzer() {
        change(bank().withBuzzer(event.get()));
    }

    /** Changes the chosen sound's edits. Changes that share a gesture's name are undone together. */
    void edit(String gesture, UnaryOperator<SoundEdit> change) {
        sound.get()
                .map(chosen -> chosen.withEdit(change.apply(chosen.edit())))
                .filter(edited -> edited.length() > 0)
                .ifPresent(edited -> change(bank().with(event.get(), edited), gesture));
    }

    void undo() {
        showWhatChanges(history::undo);
    }

    void redo() {
        showWhatChanges(history::redo);
    }

    private void showWhatChanges(Runnable step) {
        SoundBank before = bank();
        step.run();
        Stream.concat(Stream.of(event.get()), Arrays.stream(SoundEvent.values()))
                .filter(candidate -> !before.sound(candidate).equals(bank().sound(candidate)))
                .findFirst()
                .ifPresent(event::set);
    }

    private void change(SoundBank next, String gesture) {
        if (!next.equals(bank())) {
            history.record(bank(), next, gesture.isEmpty() ? new Object() : gesture);
            current.set(next);
        }
    }
}
