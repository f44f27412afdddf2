package dev.dualcam.ui.library;

import dev.dualcam.library.Library;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The rolls that cannot be read, and the bad fields in the roll.json of those on show. */
final class RollTroubles {
    private static final Texts TEXTS = Texts.of(RollTroubles.class);

    private final ObjectProperty<List<Library.Unreadable>> unreadable = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<List<String>> problems;
    private final ScreenContext context;

    RollTroubles(ScreenContext context, ObservableValue<Shelf> shelf) {
        this.context = context;
        problems = shelf.map(shown ->
                shown.rolls().stream().flatMap(roll -> roll.problems().stream()).toList());
    }

    void found(List<Library.Unreadable> rolls) {
        unreadable.set(rolls);
    }

    /** A line about the rolls that cannot be read, or an empty one. */
    ObservableValue<String> damage() {
        return unreadable.map(rolls -> rolls.isEmpty()
                ? ""
                : TEXTS.count("damaged", rolls.size(), rolls.get(0).reason()));
    }

    ObservableValue<Boolean> canRebuild() {
        return unreadable.map(rolls -> rolls.stream().anyMatch(Library.Unreadable::rebuildable));
    }

    /** A line about the bad fields, or an empty one. */
    ObservableValue<String> badFields() {
        return problems.map(all -> all.isEmpty() ? "" : TEXTS.count("badFields", all.size(), all.get(0)));
    }

    ObservableValue<Boolean> hasMoreBadFields() {
        return problems.map(all -> all.size() > 1);
    }

    void showBadFields() {
        context.dialogs().show(TEXTS.get("badFields.heading"), Lines.of(problems.getValue()));
    }

    /** A roll that cannot be rebuilt does not stop the others. */
    void rebuildDamaged() {
        Library library = context.library();
        List<Library.Unreadable> damaged = unreadable.get().stream()
                .filter(Library.Unreadable::rebuildable)
                .toList();
        Job.Work<Integer> rebuild = progress -> {
            int rebuilt = 0;
            for (Library.Unreadable roll : damaged) {
                progress.checkCancelled();
                try {
                    library.rebuild(roll.folder());
                    rebuilt++;
                } catch (IOException failure) {
                    context.notices().failure(failure);
                }
            }
            return rebuilt;
        };
        context.jobs().run(TEXTS.get("rebuild.job"), rebuild, count -> {
            if (count > 0) {
                context.notices().success(TEXTS.count("rebuilt", count));
            }
            context.libraryChanged().fire();
        });
    }
}
