package dev.dualcam.ui.kit;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.slf4j.LoggerFactory;

/** The messages that the user has not yet dismissed, oldest first. They may be posted from any thread. */
public final class Notices {
    private static final int MOST_KEPT = 20;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final Executor window;

    Notices(Executor window) {
        this.window = window;
    }

    public ObservableList<Notice> shown() {
        return shown;
    }

    public void info(String text) {
        post(new Notice(Notice.Level.INFO, text, Optional.empty()));
    }

    public void success(String text) {
        post(new Notice(Notice.Level.SUCCESS, text, Optional.empty()));
    }

    public void success(String text, String buttonLabel, Runnable onButton) {
        post(new Notice(Notice.Level.SUCCESS, text, Optional.of(new Notice.Action(buttonLabel, onButton, false))));
    }

    /** Says what was done, and offers Undo. */
    public void undoable(String text, Runnable undo) {
        String label = Texts.of(Notices.class).get("undo");
        post(new Notice(Notice.Level.SUCCESS, text, Optional.of(new Notice.Action(label, undo, true))));
    }

    public void warning(String text) {
        post(new Notice(Notice.Level.WARNING, text, Optional.empty()));
    }

    public void warning(String text, String buttonLabel, Runnable onButton) {
        post(new Notice(Notice.Level.WARNING, text, Optional.of(new Notice.Action(buttonLabel, onButton, false))));
    }

    /** Logs a failure and shows its one line. A cancel is no failure, and shows nothing. */
    public void failure(Throwable failure) {
        if (!(failure instanceof CancelledException)) {
            String text = Failures.describe(failure);
            LoggerFactory.getLogger(Notices.class).warn(text, failure);
            post(new Notice(Notice.Level.ERROR, text, Optional.empty()));
        }
    }

    /** Presses the notice's button. Call it on the window's thread. */
    public void act(Notice notice) {
        shown.remove(notice);
        notice.action().ifPresent(action -> action.run().run());
    }

    /** Good news replaces older good news, but never a warning; and only an Undo replaces an Undo. */
    private static boolean replaces(Notice later, Notice earlier) {
        return later.text().equals(earlier.text())
                || (!later.stays() && !earlier.stays() && (later.undoes() || !earlier.undoes()));
    }

    private void post(Notice notice) {
        window.execute(() -> {
            shown.removeIf(earlier -> replaces(notice, earlier));
            if (shown.size() == MOST_KEPT) {
                shown.remove(0);
            }
            shown.add(notice);
        });
    }
}
