package dev.dualcam.ui.clip;

import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.ui.kit.ScreenContext;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A clip's settings, which are saved a moment after they stop changing, one save at a time. */
final class ClipEdits {
    private static final Duration QUIET = Duration.millis(500);

    final ObjectProperty<ClipSettings> settings;

    private final ScreenContext context;
    private final Roll roll;
    private final Item item;
    private final PauseTransition wait = new PauseTransition(QUIET);
    private final AtomicReference<@Nullable ClipSettings> unsaved = new AtomicReference<>();

    ClipEdits(ScreenContext context, Roll roll, Item item) {
        this.context = context;
        this.roll = roll;
        this.item = item;
        settings = new SimpleObjectProperty<>(OpenClip.settings(item));
        wait.setOnFinished(event -> flush());
    }

    void change(ClipSettings changed) {
        if (!changed.equals(settings.get())) {
            settings.set(changed);
            unsaved.set(changed);
            wait.playFromStart();
        }
    }

    void flush() {
        wait.stop();
        if (unsaved.get() != null) {
            Library library = context.library();
            context.tasks()
                    .run(
                            progress -> save(library, progress),
                            saved -> context.libraryChanged().fire());
        }
    }

    /** Takes the newest settings only once it is its turn, so that older ones are never written over them. */
    private synchronized boolean save(Library library, Progress progress) throws IOException {
        ClipSettings newest = unsaved.getAndSet(null);
        if (newest != null) {
            OpenClip.saveEdits(library, roll, item, newest, progress);
        }
        return true;
    }
}
