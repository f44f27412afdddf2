package dev.dualcam.ui.library;

import dev.dualcam.common.TypedDates;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollNames;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Changes to a whole roll. */
final class RollEdits {
    private static final Texts TEXTS = Texts.of(RollEdits.class);
    private static final DateTimeFormatter TYPED = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final LibraryContext context;

    RollEdits(LibraryContext context) {
        this.context = context;
    }

    void askName(Roll roll) {
        TextQuestion.ask(context, "rename", roll.title(), RollNames::problem).ifPresent(name -> rename(roll, name));
    }

    void rename(Roll roll, String name) {
        context.tasks().watch(context.editor(roll).rename(name), renamed -> {});
    }

    void askDate(Roll roll) {
        TextQuestion.ask(
                        context,
                        "date",
                        TYPED.format(roll.date()),
                        typed -> TypedDates.parse(typed).isPresent()
                                ? Optional.empty()
                                : Optional.of(TEXTS.get("date.problem")))
                .flatMap(TypedDates::parse)
                .ifPresent(date -> run("date.job", context.editor(roll).setDate(date), () -> {}));
    }

    void developAgain(Roll roll) {
        if (context.dialogs()
                .confirm(
                        TEXTS.get("again.heading", Shelf.titleOf(roll)),
                        TEXTS.get("again.message"),
                        TEXTS.get("again.go"))) {
            run(
                    "again.job",
                    context.editor(roll).developAgain(),
                    () -> context.notices().success(TEXTS.get("again.done", Shelf.titleOf(roll))));
        }
    }

    void delete(Roll roll) {
        RollEditor editor = context.editor(roll);
        String title = Shelf.titleOf(roll);
        Runnable undo = () -> context.tasks()
                .watch(editor.restoreRoll(), restored -> context.notices().success(TEXTS.get("restored.roll", title)));
        context.tasks()
                .watch(
                        editor.deleteRoll(),
                        deleted -> context.notices().undoable(TEXTS.get("deleted.roll", title), undo));
    }

    private void run(String titleKey, Job<Roll> job, Runnable onDone) {
        context.tasks().watch(context.jobs().show(TEXTS.get(titleKey), job), changed -> onDone.run());
    }
}
