package dev.dualcam.ui.shell;

import atlantafx.base.theme.Styles;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Notices;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Real dialogs, and the platform's file choosers. */
public final class WindowDialogs implements Dialogs {
    private static final Texts TEXTS = Texts.of(WindowDialogs.class);

    private final Stage owner;
    private final Notices notices;
    private final FileOpener opener;
    private @Nullable File lastFolder;

    public WindowDialogs(Stage owner, Notices notices) {
        this(owner, notices, FileOpener.ofThisSystem());
    }

    WindowDialogs(Stage owner, Notices notices, FileOpener opener) {
        this.owner = owner;
        this.notices = notices;
        this.opener = opener;
    }

    @Override
    public boolean confirm(String heading, String message, String buttonLabel) {
        ButtonType yes = new ButtonType(buttonLabel, ButtonBar.ButtonData.OTHER);
        ButtonType cancel = cancel();
        Dialog<ButtonType> dialog = dialog(heading, Labels.paragraph(message), cancel, yes);
        button(dialog, yes).getStyleClass().add(Styles.DANGER);
        return answer(dialog, cancel).equals(yes);
    }

    @Override
    public LossChoice confirmLoss(String action, int unsavedEntries) {
        ButtonType save = new ButtonType(TEXTS.get("loss.save"), ButtonBar.ButtonData.OK_DONE);
        ButtonType lose = new ButtonType(TEXTS.count("loss.lose", unsavedEntries), ButtonBar.ButtonData.OTHER);
        Label message = Labels.paragraph(TEXTS.count("loss.message", unsavedEntries, action));
        Dialog<ButtonType> dialog = dialog(TEXTS.count("loss.heading", unsavedEntries), message, lose, cancel(), save);
        button(dialog, lose).getStyleClass().addAll(Styles.DANGER, Styles.BUTTON_OUTLINED);
        ButtonType answer = answer(dialog, save);
        return answer.equals(save) ? LossChoice.SAVE_FIRST : answer.equals(lose) ? LossChoice.LOSE : LossChoice.CANCEL;
    }

    @Override
    public boolean form(String heading, Node content, String buttonLabel, ObservableValue<Boolean> valid) {
        ButtonType done = new ButtonType(buttonLabel, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(heading, content, cancel(), done);
        button(dialog, done).disableProperty().bind(valid.map(usable -> !usable));
        dialog.setOnShown(
                event -> Platform.runLater(() -> Stream.of(".list-view", ".combo-box", ".text-field", ".check-box")
                        .map(content::lookup)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(Node::requestFocus)));
        return dialog.showAndWait().filter(done::equals).isPresent();
    }

    @Override
    public void show(String heading, Node content) {
        dialog(heading, content, new ButtonType(TEXTS.get("close"), ButtonBar.ButtonData.CANCEL_CLOSE))
                .showAndWait();
    }

    @Override
    public Optional<Path> openFile(String title, FileType... types) {
        return remember(chooser(title, types).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> saveFile(String title, String suggestedName, FileType... types) {
        FileChooser chooser = chooser(title, types);
        chooser.setInitialFileName(suggestedName);
        return remember(chooser.showSaveDialog(owner)).filter(this::mayReplace);
    }

    private boolean mayReplace(Path file) {
        try {
            Roll.requireNoFileOfARoll(file);
            return true;
        } catch (BadInputException inRoll) {
            notices.failure(inRoll);
            return false;
        }
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public void showInFolder(Path path) {
        handOver(path, true);
    }

    @Override
    public void openWithDefault(Path file) {
        handOver(file, false);
    }

    private void handOver(Path path, boolean asFolder) {
        Threads.start("desktop", () -> {
            try {
                if (asFolder) {
                    opener.showInFolder(path);
                } else {
                    opener.open(path);
                }
            } catch (IOException failure) {
                notices.warning(
                        Failures.describe(failure),
                        TEXTS.get("open.copy"),
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(
                                        DataFormat.PLAIN_TEXT,
                                        path.toAbsolutePath().toString())));
            }
        });
    }

    private Dialog<ButtonType> dialog(String heading, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(TEXTS.get("title"));
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(
                Nodes.styled(new VBox(Nodes.styled(Labels.paragraph(heading), "heading"), content), "question"));
        pane.getButtonTypes().setAll(buttons);
        ((ButtonBar) pane.lookup(".button-bar")).setButtonOrder(ButtonBar.BUTTON_ORDER_NONE);
        Theming.attach(pane, WindowDialogs.class, "shell.css");
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A list would keep these two for editing its cells.
            if (event.getTarget() instanceof ListView
                    && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
                event.consume();
                pane.fireEvent(event.copyFor(pane, pane));
            }
        });
        dialog.showingProperty().subscribe(showing -> Platform.runLater(() -> settle(pane.getScene())));
        // On GTK a modal dialog takes its owner out of the maximised state.
        if (owner.isMaximized()) {
            dialog.setOnHidden(event -> Platform.runLater(() -> owner.setMaximized(true)));
        }
        return dialog;
    }

    /** On X11 with a scaled display, JavaFX can put a dialog in the corner, and make it a title bar too short. */
    private void settle(@Nullable Scene scene) {
        Window window = scene == null ? null : scene.getWindow();
        if (window != null && window.isShowing()) {
            window.sizeToScene();
            window.setX(Math.floor(owner.getX() + (owner.getWidth() - window.getWidth()) / 2));
            window.setY(Math.floor(owner.getY() + Math.max(0, owner.getHeight() - window.getHeight()) / 3));
        }
    }

    /** Waits for an answer, with the focus on the one that loses nothing. */
    private static ButtonType answer(Dialog<ButtonType> dialog, ButtonType safe) {
        dialog.setOnShown(event -> Platform.runLater(button(dialog, safe)::requestFocus));
        return dialog.showAndWait().orElse(ButtonType.CANCEL);
    }

    private static Node button(Dialog<ButtonType> dialog, ButtonType type) {
        return dialog.getDialogPane().lookupButton(type);
    }

    private static ButtonType cancel() {
        return new ButtonType(TEXTS.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private FileChooser chooser(String title, FileType... types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        for (FileType type : types) {
            // GTK matches by case, and files from old cameras and Windows are often in capitals.
            List<String> globs = type.extensions().stream()
                    .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.description(), globs));
        }
        return chooser;
    }

    /** Given none, GTK starts in Recent, where no folder can be chosen. */
    private @Nullable File startFolder() {
        return Stream.of(lastFolder, new File(System.getProperty("user.home")))
                .filter(folder -> folder != null && folder.isDirectory())
                .findFirst()
                .orElse(null);
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = chosen.isDirectory() ? chosen : chosen.getParentFile();
        return Optional.of(chosen.toPath());
    }
}
