package dev.dualcam.ui.library;

import dev.dualcam.library.Library;
import dev.dualcam.library.OtherFiles;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The rolls that cannot be read or have a sync conflict, and the bad fields and unknown files of those on show. */
final class RollTroubles {
    private static final Texts TEXTS = Texts.of(RollTroubles.class);

    private final ObjectProperty<List<Library.Unreadable>> unreadable = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Roll>> conflicted = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Path>> unknown = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<Shelf> shelf;
    private final ObservableValue<List<String>> problems;
    private final LibraryContext context;

    RollTroubles(LibraryContext context, ObservableValue<Shelf> shelf) {
        this.context = context;
        this.shelf = shelf;
        shelf.subscribe(this::listUnknown);
        problems = shelf.map(shown ->
                shown.rolls().stream().flatMap(roll -> roll.problems().stream()).toList());
    }

    void found(Library.Contents contents) {

        unreadable.set(contents.unreadable());
        conflicted.set(context.index().conflicted());
        listUnknown();
    }

    /** A line about the rolls that have a sync program's copy of roll.json, or an empty one. */
    ObservableValue<String> conflicts() {
        return conflicted.map(rolls -> rolls.isEmpty()
                ? ""
                : TEXTS.count("conflicts", rolls.size(), rolls.get(0).title()));
    }

    void mergeConflicts() {
        for (Roll roll : conflicted.get()) {
            context.tasks()
                    .watch(
                            context.editor(roll).mergeConflictCopies(),
                            merged -> context.notices().success(TEXTS.get("merged")));
        }
    }

    /** A line about the files that the roll on show does not list, or an empty one. */
    ObservableValue<String> unknownFiles() {
        return unknown.map(files -> files.isEmpty()
                ? ""
                : TEXTS.count("unknown", files.size(), files.get(0).getFileName()));
    }

    void showUnknownFile() {
        unknown.get().stream().findFirst().ifPresent(context.dialogs()::showInFolder);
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
                    context.editors().rebuild(library, roll.folder());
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
        });
    }

    /** A roll that is being filled has files that it does not name yet. */
    private void listUnknown() {
        unknown.set(shelf.getValue().only().filter(roll -> roll.manifest().finished()).stream()
                .flatMap(roll -> OtherFiles.unknown(roll, context.index().fileNames(roll)).stream()
                        .map(roll.folder()::resolve))
                .toList());
    }
}
