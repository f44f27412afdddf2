package dev.dualcam.ui.shell;

import atlantafx.base.controls.Notification;
import atlantafx.base.theme.Styles;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Notice;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Timer;
import dev.dualcam.ui.kit.WindowContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the newest notice under the screen. It takes room of its own, so it covers nothing. */
final class NoticeBar extends HBox {
    private static final Texts TEXTS = Texts.of(NoticeBar.class);
    private static final Duration TIME_TO_READ = Duration.ofSeconds(10);

    /** More than this would squeeze the screen, so the rest is behind a button. */
    private static final int MOST_CHARACTERS = 260;

    private static final int MOST_LINES = 3;

    private final WindowContext context;
    private final ObservableList<Notice> notices;
    private final Timer reading;
    private final Notification message = Nodes.growing(new Notification());
    private final Button action;
    private final Button readAll = Buttons.plain(TEXTS.get("notice.readAll"), this::showWhole);
    private final Button earlier = Buttons.plain("", this::showEarlier);
    private final Button dismiss;
    private @Nullable Node focusedBefore;

    NoticeBar(WindowContext context) {
        this.context = context;
        notices = context.notices().shown();
        reading = context.tasks().timer(this::dismissUnlessInUse);
        action = Buttons.plain("", () -> newest().ifPresent(context.notices()::act));
        dismiss = Buttons.icon(TEXTS.get("dismiss"), Feather.X, () -> newest().ifPresent(notices::remove));
        earlier.getStyleClass().add(Styles.FLAT);
        message.setMaxWidth(Double.MAX_VALUE);
        message.setMaxHeight(USE_PREF_SIZE);
        message.setFocusTraversable(false);
        getStyleClass().addAll("row", "notice-bar");
        getChildren().addAll(message, dismiss);
        setMinHeight(USE_PREF_SIZE);
        setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.ESCAPE) {
                dismiss.fire();
                press.consume();
            }
        });
        notices.subscribe(this::refresh);
        refresh();
    }

    /** F6 goes to the notice and back, and Ctrl+Z presses its Undo. */
    void addShortcuts(Scene scene) {
        scene.focusOwnerProperty().subscribe(owner -> {
            if (owner != null && !getChildren().contains(owner)) {
                focusedBefore = owner;
            }
        });
        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.F6), () -> {
            if (hasFocus()) {
                giveFocusBack();
            } else {
                (getChildren().contains(action) ? action : dismiss).requestFocus();
            }
        });
        scene.getAccelerators()
                .put(
                        new KeyCodeCombination(KeyCode.Z, KeyCombination.SHORTCUT_DOWN),
                        () -> notices.stream()
                                .filter(Notice::undoes)
                                .findFirst()
                                .ifPresent(context.notices()::act));
    }

    private Optional<Notice> newest() {
        return notices.isEmpty() ? Optional.empty() : Optional.of(notices.get(notices.size() - 1));
    }

    private void refresh() {
        reading.stop();
        if (notices.isEmpty() && hasFocus()) {
            giveFocusBack();
        }
        setVisible(!notices.isEmpty());
        setManaged(!notices.isEmpty());
        newest().ifPresent(this::present);
    }

    private void present(Notice notice) {
        String text = shortened(notice.text());
        message.setMessage(text);
        message.setAccessibleText(text);
        dismiss.setAccessibleHelp(text);
        action.setAccessibleHelp(text);
        switch (notice.level()) {
            case INFO -> dress(Styles.ACCENT, Feather.INFO);
            case SUCCESS -> dress(Styles.SUCCESS, Feather.CHECK_CIRCLE);
            case WARNING -> dress(Styles.WARNING, Feather.ALERT_TRIANGLE);
            case ERROR -> dress(Styles.DANGER, Feather.ALERT_CIRCLE);
        }
        notice.action().map(Notice.Action::label).ifPresent(action::setText);
        earlier.setText(TEXTS.get("notice.more", notices.size() - 1));
        offer(earlier, notices.size() > 1);
        offer(readAll, !text.equals(notice.text()));
        offer(action, notice.action().isPresent());
        if (!notice.stays()) {
            reading.every(TIME_TO_READ);
        }
    }

    private void dress(String style, Feather icon) {
        message.getStyleClass().setAll("notification", style);
        message.setGraphic(new FontIcon(icon));
    }

    private void showEarlier() {
        FXCollections.rotate(notices, 1);
    }

    private void showWhole() {
        TextArea whole = new TextArea(newest().map(Notice::text).orElse(""));
        whole.setEditable(false);
        whole.setWrapText(true);
        whole.setAccessibleText(TEXTS.get("notice.whole"));
        context.dialogs().show(TEXTS.get("notice.whole"), whole);
    }

    private void dismissUnlessInUse() {
        if (!isHover() && !hasFocus()) {
            dismiss.fire();
        }
    }

    private boolean hasFocus() {
        return getScene() != null && getChildren().contains(getScene().getFocusOwner());
    }

    private void giveFocusBack() {
        if (focusedBefore != null) {
            focusedBefore.requestFocus();
        }
    }

    private void offer(Button button, boolean wanted) {
        if (!wanted) {
            if (button.isFocused()) {
                giveFocusBack();
            }
            getChildren().remove(button);
        } else if (!getChildren().contains(button)) {
            getChildren().add(1, button);
        }
    }

    /** Keeps the last line too, which often holds the outcome. */
    private static String shortened(String text) {
        List<String> lines = text.lines().toList();
        if (text.length() <= MOST_CHARACTERS && lines.size() <= MOST_LINES) {
            return text;
        }
        return lines.size() == 1
                ? cut(text, MOST_CHARACTERS)
                : cut(lines.get(0), MOST_CHARACTERS * 2 / 3) + "\n"
                        + cut(lines.get(lines.size() - 1), MOST_CHARACTERS / 3);
    }

    private static String cut(String line, int length) {
        return line.length() <= length ? line : line.substring(0, length) + "…";
    }
}
