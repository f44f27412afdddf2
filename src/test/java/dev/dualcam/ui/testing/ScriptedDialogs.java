package dev.dualcam.ui.testing;

import dev.dualcam.ui.kit.Dialogs;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Dialogs that a test answers beforehand. A question with no answer waiting is cancelled. */
public final class ScriptedDialogs implements Dialogs {
    private final Queue<Boolean> confirmations = new ConcurrentLinkedQueue<>();
    private final Queue<LossChoice> lossChoices = new ConcurrentLinkedQueue<>();
    private final Queue<Path> paths = new ConcurrentLinkedQueue<>();
    private final Queue<Consumer<Node>> formFillers = new ConcurrentLinkedQueue<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<URI> opened = new CopyOnWriteArrayList<>();

    private volatile String lastMessage = "";

    public void willConfirm() {
        confirmations.add(true);
    }

    public void willAnswer(LossChoice choice) {
        lossChoices.add(choice);
    }

    /** The answer to the next file or folder chooser. */
    public void willChoose(Path path) {
        paths.add(path);
    }

    /** Fills in the next form, and presses its button if that is then enabled. */
    public void willFill(Consumer<Node> filler) {
        formFillers.add(filler);
    }

    /** The heading or title of each question so far; for a loss, "ACTION: COUNT". */
    public List<String> asked() {
        return asked;
    }

    /** The message of the latest {@link #confirm}. */
    public String lastMessage() {
        return lastMessage;
    }

    /** What was handed to the desktop. */
    public List<URI> opened() {
        return opened;
    }

    @Override
    public boolean confirm(String heading, String message, String buttonLabel) {
        lastMessage = message;
        asked.add(heading);
        return confirmations.poll() != null;
    }

    @Override
    public LossChoice confirmLoss(String action, int unsavedEntries) {
        asked.add(action + ": " + unsavedEntries);
        return Objects.requireNonNullElse(lossChoices.poll(), LossChoice.CANCEL);
    }

    @Override
    public boolean form(String heading, Node content, String buttonLabel, ObservableValue<Boolean> valid) {
        asked.add(heading);
        Consumer<Node> filler = formFillers.poll();
        if (filler == null) {
            return false;
        }
        filler.accept(content);
        return valid.getValue();
    }

    @Override
    public void show(String heading, Node content) {
        asked.add(heading);
    }

    @Override
    public Optional<Path> openFile(String title, FileType... types) {
        return chooseFolder(title);
    }

    @Override
    public Optional<Path> saveFile(String title, String suggestedName, FileType... types) {
        return chooseFolder(title);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        asked.add(title);
        return Optional.ofNullable(paths.poll());
    }

    @Override
    public void showInFolder(Path path) {
        opened.add(path.toUri());
    }

    @Override
    public void openWithDefault(Path file) {
        opened.add(file.toUri());
    }
}
