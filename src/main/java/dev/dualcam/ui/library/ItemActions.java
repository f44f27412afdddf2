package dev.dualcam.ui.library;

import dev.dualcam.library.ItemKind;
import dev.dualcam.media.Picture;
import dev.dualcam.service.Job;
import dev.dualcam.service.clip.StillsClip;
import dev.dualcam.service.export.Exporter;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.ui.clip.MakeClip;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;

/** The ways out of the library: export, the clipboard, dragging, and a clip of stills. */
final class ItemActions {
    private static final Texts TEXTS = Texts.of(ItemActions.class);
    private static final KeyCombination COPY = new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN);
    private static final KeyCombination EXPORT = new KeyCodeCombination(KeyCode.E, KeyCombination.SHORTCUT_DOWN);

    private record Copied(List<File> files, Optional<Image> image) {}

    private final ScreenContext context;
    private final ExportForm form;

    ItemActions(ScreenContext context) {
        this.context = context;
        this.form = new ExportForm(context.settings().get().saving().format());
    }

    static List<LibraryItem> stills(List<LibraryItem> items) {
        return items.stream().filter(item -> item.kind().isStill()).toList();
    }

    void shortcut(KeyEvent event, List<LibraryItem> items) {
        if (COPY.match(event) && !items.isEmpty()) {
            event.consume();
            copy(items);
        } else if (EXPORT.match(event) && !items.isEmpty()) {
            event.consume();
            export(items);
        }
    }

    void export(List<LibraryItem> items) {
        boolean agreed = stills(items).isEmpty()
                || context.dialogs()
                        .form(
                                TEXTS.get("export.heading", inWords(items)),
                                form.view(),
                                TEXTS.get("export.go"),
                                new SimpleBooleanProperty(true));
        if (agreed) {
            context.dialogs().chooseFolder(TEXTS.get("export.folder")).ifPresent(folder -> export(items, folder));
        }
    }

    /** Files for a file manager and, from one still, pixels for an editor or a chat. */
    void copy(List<LibraryItem> items) {
        Job.Work<Copied> gather = progress -> {
            LibraryItem first = items.get(0);
            if (items.size() > 1 || !first.kind().isStill()) {
                return new Copied(files(items), Optional.empty());
            }
            Picture picture =
                    RollDeveloper.of(first.roll()).picture(first.roll(), first.item(), first.developSettings());
            return new Copied(files(items), Optional.of(Images.of(picture)));
        };
        context.tasks().run(gather, copied -> {
            ClipboardContent content = new ClipboardContent();
            if (!copied.files().isEmpty()) {
                content.putFiles(copied.files());
            }
            copied.image().ifPresent(content::putImage);
            if (content.isEmpty()) {
                context.notices().warning(TEXTS.get("copy.nothing"));
            } else {
                Clipboard.getSystemClipboard().setContent(content);
                context.notices().success(TEXTS.get("copied", inWords(items)));
            }
        });
    }

    /** Only ever as a copy: a move would take the file out of its roll. */
    void drag(Node tile, List<LibraryItem> items) {
        List<File> files = files(items);
        if (!files.isEmpty()) {
            Dragboard board = tile.startDragAndDrop(TransferMode.COPY);
            board.setDragView(tile.snapshot(null, null));
            board.setContent(Map.of(DataFormat.FILES, files));
        }
    }

    void makeClip(List<LibraryItem> items) {
        MakeClip.from(
                context,
                stills(items).stream()
                        .map(still -> new StillsClip.Still(still.roll(), still.item()))
                        .toList());
    }

    private void export(List<LibraryItem> items, Path folder) {
        RollOutput output = RollOutput.of(context.settings().get().saving())
                .withLook(Optional.empty())
                .withOptions(form.options());
        Exporter exporter = new Exporter(output, folder);
        Job.Work<Boolean> work = progress -> {
            for (int done = 0; done < items.size(); done++) {
                progress.checkCancelled();
                progress.step(TEXTS.get("export.step", done + 1, items.size()));
                LibraryItem item = items.get(done);
                exporter.export(
                        item.roll(),
                        item.item(),
                        progress.part((double) done / items.size(), (done + 1.0) / items.size()));
            }
            return true;
        };
        context.jobs()
                .run(
                        TEXTS.get("export.job"),
                        work,
                        done -> context.notices()
                                .success(
                                        TEXTS.get("export.done", inWords(items)),
                                        TEXTS.get("showInFolder"),
                                        () -> context.dialogs().showInFolder(folder)));
    }

    private static List<File> files(List<LibraryItem> items) {
        return items.stream()
                .flatMap(item -> item.roll().developedFile(item.item()).stream())
                .map(Path::toFile)
                .toList();
    }

    private static String inWords(List<LibraryItem> items) {
        return ItemKind.inWords(items.stream().map(LibraryItem::kind).toList());
    }
}
