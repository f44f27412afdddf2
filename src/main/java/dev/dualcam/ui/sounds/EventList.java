package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import atlantafx.base.theme.Tweaks;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The 20 events, each with its sound or the buzzer. A file may be dropped on any of them. */
final class EventList extends ListView<SoundEvent> {
    private final BankViewModel model;
    private final SoundSources sources;

    EventList(BankViewModel model, SoundSources sources, Audition audition) {
        super(FXCollections.observableArrayList(SoundEvent.values()));
        this.model = model;
        this.sources = sources;
        getStyleClass().addAll("event-list", Tweaks.EDGE_TO_EDGE);
        setAccessibleText(TEXTS.get("events"));
        setCellFactory(list -> new EventCell());
        model.event().subscribe(event -> {
            if (event != getSelectionModel().getSelectedItem()) {
                getSelectionModel().select(event);
                scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - 2));
            }
        });
        getSelectionModel().selectedItemProperty().subscribe(event -> {
            if (event != null) {
                model.event().set(event);
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            switch (press.getCode()) {
                case SPACE, ENTER -> audition.toggle();
                case DELETE, BACK_SPACE -> model.useBuzzer();
                default -> {
                    return;
                }
            }
            press.consume();
        });
    }

    private final class EventCell extends ListCell<SoundEvent> {
        private final Label name = new Label();
        private final Label sound = Nodes.styled(Labels.muted(""), "hint");
        private final Label length = Nodes.styled(Labels.muted(""), "hint");
        private final HBox content = Nodes.row(Nodes.growing(Nodes.styled(new VBox(name, sound), "names")), length);

        EventCell() {
            // The cell is as wide as the list, and a long file name gives way.
            setPrefWidth(0);
            length.setMinWidth(USE_PREF_SIZE);
            model.current().subscribe(bank -> fill());
            FileDrops.accept(
                    this, paths -> sources.take(paths, isEmpty() ? model.event().get() : getItem()));
        }

        @Override
        protected void updateItem(@Nullable SoundEvent event, boolean empty) {
            super.updateItem(event, empty);
            setGraphic(event == null ? null : content);
            fill();
        }

        private void fill() {
            if (getItem() != null) {
                Optional<BankSound> chosen = model.bank().sound(getItem());
                name.setText(TEXTS.of("event", getItem()));
                sound.setText(chosen.map(BankSound::name).orElse(TEXTS.get("buzzer")));
                length.setText(chosen.map(BankSound::seconds).map(Seconds::text).orElse(""));
                setAccessibleText(name.getText() + ", " + sound.getText());
            }
        }
    }
}
