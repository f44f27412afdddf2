package dev.dualcam.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Questions for the user, and calls on their desktop. Each question waits for its answer, on the JavaFX thread. */
public interface Dialogs {
    /** A line of a file chooser's filter. Extensions have no dot. */
    record FileType(String description, List<String> extensions) {
        public static FileType of(String description, String... extensions) {
            return new FileType(description, List.of(extensions));
        }
    }

    /** The answers to {@link #confirmLoss}. */
    enum LossChoice {
        SAVE_FIRST,
        LOSE,
        CANCEL
    }

    /** Asks before something that cannot be undone. Cancel is the default. */
    boolean confirm(String heading, String message, String buttonLabel);

    /** Screens ask through {@link LossConsent}. */
    LossChoice confirmLoss(String action, int unsavedEntries);

    /** Shows a small form, whose button works while {@code valid} is true, and returns whether that was pressed. */
    boolean form(String heading, Node content, String buttonLabel, ObservableValue<Boolean> valid);

    /** Shows something to read, with a Close button. */
    void show(String heading, Node content);

    Optional<Path> openFile(String title, FileType... types);

    /** Never gives the name of a file in a roll. */
    Optional<Path> saveFile(String title, String suggestedName, FileType... types);

    Optional<Path> chooseFolder(String title);

    /** Opens a folder, or the folder of a file, in the file manager. A failure becomes a notice. */
    void showInFolder(Path path);

    /** Opens a file in the program that the system has for it. A failure becomes a notice. */
    void openWithDefault(Path file);
}
