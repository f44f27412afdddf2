package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import dev.dualcam.common.Progress;
import dev.dualcam.format.video.Gif;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.service.export.ClipGif;
import dev.dualcam.service.export.ExportSize;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.LibraryContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The ways to save a frame or the edited clip outside the library. */
final class ClipExports {
    private interface Writer {
        void write(OpenClip clip, ClipSettings edits, Path file, Progress progress) throws IOException;
    }

    private final LibraryContext context;
    private final ClipViewModel model;
    private final Roll roll;
    private final Item item;
    private final RollEditor editor;

    ClipExports(LibraryContext context, ClipViewModel model, Roll roll, Item item) {
        this.context = context;
        this.model = model;
        this.roll = roll;
        this.item = item;
        editor = context.editor(roll);
    }

    void saveFrame() {
        int frame = model.position.get();
        Optional<Path> chosen = choose(
                TEXTS.get("saveFrame"),
                TEXTS.get("saveFrame.name", RollEntry.label(item.number()), frame + 1),
                Dialogs.FileType.of(TEXTS.get("type.picture"), "jpg", "png"));
        chosen.ifPresent(file -> context.tasks()
                .run(
                        progress -> {
                            try (OpenClip clip = OpenClip.of(roll, item, editor.developer())) {
                                clip.saveFrame(frame, file);
                            }
                            return file;
                        },
                        this::announce));
    }

    void saveVideo(VideoFormat format) {
        save(
                TEXTS.of("format", format),
                format.extension(),
                (clip, edits, file, progress) -> clip.export(edits, format, file, progress));
    }

    void saveGif() {
        save(
                TEXTS.get("format.gif"),
                Gif.EXTENSION,
                (clip, edits, file, progress) ->
                        ClipGif.write(clip.clip(), edits, ExportSize.AS_TAKEN, file, progress));
    }

    /** The job opens the clip for itself, so it goes on when the player is closed. */
    private void save(String type, String extension, Writer writer) {
        ClipSettings edits = model.settings().get();
        choose(
                        TEXTS.get("saveVideo"),
                        TEXTS.get("saveVideo.name", RollEntry.label(item.number()), extension),
                        Dialogs.FileType.of(type, extension))
                .ifPresent(file -> context.jobs()
                        .run(
                                TEXTS.get("saveVideo.job"),
                                progress -> {
                                    try (OpenClip clip = OpenClip.of(roll, item, editor.developer())) {
                                        writer.write(clip, edits, file, progress);
                                    }
                                    return file;
                                },
                                this::announce));
    }

    private Optional<Path> choose(String title, String name, Dialogs.FileType type) {
        model.pause();
        return context.dialogs().saveFile(title, name, type);
    }

    private void announce(Path file) {
        context.notices()
                .success(
                        TEXTS.get("saved", String.valueOf(file.getFileName())),
                        TEXTS.get("saved.show"),
                        () -> context.dialogs().showInFolder(file));
    }
}
