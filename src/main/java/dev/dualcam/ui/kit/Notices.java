package dev.dualcam.ui.kit;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.slf4j.LoggerFactory;

/** The messages on show. They may be posted from any thread. */
public final class Notices {
    private static final int MOST_SHOWN = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();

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
        post(new Notice(Notice.Level.SUCCESS, text, Optional.of(new Notice.Action(buttonLabel, onButton))));
    }

    public void warning(String text) {
        post(new Notice(Notice.Level.WARNING, text, Optional.empty()));
    }

    /** Logs a failure and shows its one line. A cancel is no failure, and shows nothing. */
    public void failure(Throwable failure) {
        if (!(failure instanceof CancelledException)) {
            String text = Failures.describe(failure);
            LoggerFactory.getLogger(Notices.class).warn(text, failure);
            post(new Notice(Notice.Level.ERROR, text, Optional.empty()));
        }
    }

    private void post(Notice notice) {
        Tasks.onFxThread(() -> {
            shown.removeIf(earlier -> earlier.text().equals(notice.text()));
            if (shown.size() == MOST_SHOWN) {
                shown.remove(0);
            }
            shown.add(notice);
        });
    }
}
