package dev.dualcam.ui.library;

import dev.dualcam.media.Picture;
import dev.dualcam.service.Job;
import dev.dualcam.service.export.SubstituteFile;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Hands items to other programs, by the clipboard or by dragging. A retouch goes in place of its developed file. */
final class Handover {
    private static final Texts TEXTS = Texts.of(Handover.class);

    private record Copied(List<LibraryItem> items, List<File> files, Optional<Image> image) {}

    private final LibraryContext context;

    Handover(LibraryContext context) {
        this.context = context;
    }

    /** Files for a file manager and, from one still, pixels for an editor or a chat. */
    void copy(List<LibraryItem> items) {
        LibraryItem first = items.get(0);
        RollEditor editor = context.editor(first.roll());
        Job.Work<Copied> gather = progress -> {
            if (items.size() == 1 && first.kind().isStill()) {
                Picture picture = SubstituteFile.shownPicture(editor, first.roll(), first.item());
                return new Copied(items, files(items), Optional.of(Images.of(picture)));
            }
            List<LibraryItem> withFiles = items.stream()
                    .filter(each -> each.roll().files().shownFile(each.item()).isPresent())
                    .toList();
            return new Copied(withFiles, files(withFiles), Optional.empty());
        };
        context.tasks()
                .run(gather, copied -> put(copied, items.size() - copied.items().size()));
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

    private void put(Copied copied, int leftOut) {
        if (copied.items().isEmpty()) {
            context.notices().warning(TEXTS.get("copy.nothing"));
            return;
        }
        ClipboardContent content = new ClipboardContent();
        if (!copied.files().isEmpty()) {
            content.putFiles(copied.files());
        }
        copied.image().ifPresent(content::putImage);
        Clipboard.getSystemClipboard().setContent(content);
        String words = LibraryItem.inWords(copied.items());
        if (leftOut == 0) {
            context.notices().success(TEXTS.get("copied", words));
        } else {
            context.notices().warning(TEXTS.count("copied.some", leftOut, words));
        }
    }

    private static List<File> files(List<LibraryItem> items) {
        return items.stream()
                .flatMap(item -> item.roll().files().shownFile(item.item()).stream())
                .map(Path::toFile)
                .toList();
    }
}
