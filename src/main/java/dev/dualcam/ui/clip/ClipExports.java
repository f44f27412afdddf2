package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.ScreenContext;
import java.nio.file.Path;
import java.util.Optional;

/** The ways to save a frame or the edited clip outside the library. */
final class ClipExports {
    private final ScreenContext context;
    private final ClipViewModel model;
    private final Roll roll;
    private final Item item;

    ClipExports(ScreenContext context, ClipViewModel model, Roll roll, Item item) {
        this.context = context;
        this.model = model;
        this.roll = roll;
        this.item = item;
    }

    void saveFrame() {
        model.pause();
        int frame = model.position.get();
        Optional<Path> chosen = context.dialogs()
                .saveFile(
                        TEXTS.get("saveFrame"),
                        TEXTS.get("saveFrame.name", RollEntry.label(item.number()), frame + 1),
                        Dialogs.FileType.of(TEXTS.get("type.picture"), "jpg", "png"));
        chosen.ifPresent(file -> context.tasks()
                .run(
                        progress -> {
                            try (OpenClip clip = OpenClip.of(roll, item)) {
                                clip.saveFrame(frame, file);
                            }
                            return file;
                        },
                        this::announce));
    }

    /** The job opens the clip for itself, so it goes on when the player is closed. */
    void saveVideo(VideoFormat format) {
        model.pause();
        ClipSettings settings = model.edits.settings.get();
        Optional<Path> chosen = context.dialogs()
                .saveFile(
                        TEXTS.get("saveVideo"),
                        TEXTS.get("saveVideo.name", RollEntry.label(item.number()), format.extension()),
                        Dialogs.FileType.of(TEXTS.of("format", format), format.extension()));
        chosen.ifPresent(file -> context.jobs()
                .run(
                        TEXTS.get("saveVideo.job"),
                        progress -> {
                            try (OpenClip clip = OpenClip.of(roll, item)) {
                                clip.export(settings, format, file, progress);
                            }
                            return file;
                        },
                        this::announce));
    }

    private void announce(Path file) {
        context.notices()
                .success(
                        TEXTS.get("saved", String.valueOf(file.getFileName())),
                        TEXTS.get("saved.show"),
                        () -> context.dialogs().showInFolder(file));
    }
}
