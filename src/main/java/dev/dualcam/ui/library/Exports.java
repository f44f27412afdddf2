package dev.dualcam.ui.library;

import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.service.export.ExportOptions;
import dev.dualcam.service.export.Exporter;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.List;

/** Asks how and where to export, runs the export, and says what was left out. */
final class Exports {
    private static final Texts TEXTS = Texts.of(Exports.class);

    final ExportChoices choices;

    private final LibraryContext context;

    Exports(LibraryContext context) {
        this.context = context;
        choices = new ExportChoices(context);
    }

    void ask(List<LibraryItem> items) {
        boolean stills = items.stream().anyMatch(item -> item.kind().isStill());
        boolean clips = items.stream().anyMatch(item -> ExportOptions.isMoving(item.kind()));
        if (stills || clips) {
            choices.measure(items);
            ExportForm form = new ExportForm(choices, stills, clips);
            String heading = TEXTS.get("export.heading", LibraryItem.inWords(items));
            if (!context.dialogs().form(heading, form.view(), TEXTS.get("export.go"), form.valid())) {
                return;
            }
        }
        context.dialogs().chooseFolder(TEXTS.get("export.folder")).ifPresent(folder -> export(items, folder));
    }

    void export(List<LibraryItem> items, Path folder) {
        Library library = context.library();
        Exporter exporter = new Exporter(roll -> context.editors().of(library, roll), choices.options());
        List<Exporter.Source> sources = items.stream().map(LibraryItem::source).toList();
        context.jobs()
                .run(
                        TEXTS.get("export.job"),
                        progress -> exporter.export(sources, folder, progress),
                        result -> report(result, folder));
    }

    private void report(Exporter.Result result, Path folder) {
        String exported = ItemKind.inWords(
                result.exported().stream().map(source -> source.item().kind()).toList());
        if (result.skipped().isEmpty()) {
            context.notices()
                    .success(
                            TEXTS.get("export.done", exported),
                            TEXTS.get("showInFolder"),
                            () -> context.dialogs().showInFolder(folder));
            return;
        }
        List<String> reasons = result.skipped().stream()
                .map(skipped -> TEXTS.get(
                        "export.reason",
                        new LibraryItem(
                                        skipped.source().roll(),
                                        skipped.source().item())
                                .nameAndRoll(),
                        skipped.reason()))
                .toList();
        context.notices()
                .warning(
                        TEXTS.count("export.skipped", reasons.size(), exported, reasons.get(0)),
                        TEXTS.get("details"),
                        () -> context.dialogs().show(TEXTS.get("export.skipped.heading"), Lines.of(reasons)));
    }
}
