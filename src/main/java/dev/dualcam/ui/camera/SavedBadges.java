package dev.dualcam.ui.camera;

import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.contents.SavedCheck;
import dev.dualcam.service.contents.SeenEntries;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.function.Supplier;

/** Knows which of the camera's items the library has, and follows the library as it changes. It never asks the camera. */
final class SavedBadges {

    /** A save changes the library with every entry, and comparing afresh each time would slow it down. */
    private static final Duration PAUSE_WHILE_SAVING = Duration.ofSeconds(5);

    private final ScreenContext context;
    private final Supplier<SeenEntries> seen;
    private final Runnable onChange;
    private final NewestTask comparing;
    private final Timer putOff;
    private SavedCheck newest;
    private SavedCheck shown;
    private boolean saving;
    private boolean isPutOff;

    SavedBadges(ScreenContext context, Supplier<SeenEntries> seen, Runnable onChange) {
        this.context = context;
        this.seen = seen;
        this.onChange = onChange;
        comparing = context.tasks().newest();
        putOff = context.tasks().timer(this::readLibraryAgain);
        newest = new SavedCheck(context.index());
        shown = newest;
        context.originalsChanged().listen(this::libraryChanged);
        context.settings()
                .property()
                .map(settings -> settings.saving().library())
                .subscribe((before, after) -> startAfresh());
    }

    SaveStatus of(CameraItem item) {
        return shown.statusOf(item, seen.get());
    }

    SavedCheck check() {
        return newest;
    }

    /** Drops every answer at once, and looks again. */
    void startAfresh() {
        comparing.cancel();
        readLibraryAgain();
        shown = newest;
        onChange.run();
    }

    /** Keeps the answers on show until the new ones are in. */
    void readLibraryAgain() {
        putOff.stop();
        isPutOff = false;
        newest = new SavedCheck(context.index());
        compare();
    }

    /** Answers for whatever has been seen since the last call. */
    void compare() {
        if (context.camera().get() == null) {
            return;
        }
        SavedCheck check = newest;
        SeenEntries entries = seen.get();
        comparing.run(
                progress -> {
                    check.compare(entries, progress);
                    return check;
                },
                this::show,
                failure -> {
                    // A library that cannot be read vouches for nothing.
                    show(check);
                    context.notices().failure(failure);
                });
    }

    void setSaving(boolean underWay) {
        saving = underWay;
        if (!underWay) {
            readLibraryAgain();
        }
    }

    void noteSaved(SeenEntry seenEntry) {
        shown.noteSaved(seenEntry);
        newest.noteSaved(seenEntry);
        onChange.run();
    }

    private void libraryChanged() {
        if (!saving) {
            readLibraryAgain();
        } else if (!isPutOff) {
            isPutOff = true;
            putOff.once(PAUSE_WHILE_SAVING);
        }
    }

    private void show(SavedCheck check) {
        shown = check;
        onChange.run();
    }
}
