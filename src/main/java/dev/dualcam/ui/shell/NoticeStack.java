package dev.dualcam.ui.shell;

import dev.dualcam.common.Ids;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Notice;
import dev.dualcam.ui.kit.Notices;
import dev.dualcam.ui.kit.Texts;
import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the notices over the screen, just under its header, where screens keep no buttons. */
final class NoticeStack extends VBox {
    private static final Duration TIME_TO_READ = Duration.seconds(8);

    private static final int MOST_CHARACTERS = 450;

    private final ObservableList<Notice> shown;
    private final Map<Notice, Node> cards = new HashMap<>();

    NoticeStack(Notices notices) {
        shown = notices.shown();
        getStyleClass().add("notices");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setPickOnBounds(false);
        StackPane.setAlignment(this, Pos.TOP_CENTER);
        shown.subscribe(this::refresh);
        refresh();
    }

    private void refresh() {
        cards.keySet().retainAll(shown);
        getChildren()
                .setAll(shown.stream()
                        .map(notice -> cards.computeIfAbsent(notice, this::card))
                        .toList());
    }

    private Node card(Notice notice) {
        Label text = Nodes.growing(Labels.paragraph(shortened(notice.text())));
        text.setMaxWidth(Double.MAX_VALUE);
        String level = Ids.of(notice.level());
        HBox card = Nodes.styled(Nodes.row(new FontIcon(icon(notice.level())), text), "notice", level);
        Runnable dismiss = () -> shown.remove(notice);
        notice.action()
                .ifPresent(action -> card.getChildren().add(Buttons.plain(action.label(), () -> {
                    dismiss.run();
                    action.run().run();
                })));
        card.getChildren().add(Buttons.icon(Texts.of(NoticeStack.class).get("dismiss"), Feather.X, dismiss));
        if (notice.level() == Notice.Level.INFO || notice.level() == Notice.Level.SUCCESS) {
            fadeUnlessInUse(card, dismiss);
        }
        return card;
    }

    /** A card must stay small enough for its Dismiss button to be in the window. The log has the whole text. */
    private static String shortened(String text) {
        return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "…";
    }

    private static void fadeUnlessInUse(Node card, Runnable dismiss) {
        PauseTransition wait = new PauseTransition(TIME_TO_READ);
        wait.setOnFinished(event -> {
            if (card.isHover() || card.isFocusWithin()) {
                wait.playFromStart();
            } else if (card.getParent() != null) {
                dismiss.run();
            }
        });
        wait.play();
    }

    private static Feather icon(Notice.Level level) {
        return switch (level) {
            case INFO -> Feather.INFO;
            case SUCCESS -> Feather.CHECK_CIRCLE;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case ERROR -> Feather.ALERT_CIRCLE;
        };
    }
}
