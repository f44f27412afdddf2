package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.TrimSlider.Span;
import dev.dualcam.ui.waveform.TrimView;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The chosen event: where its sound can come from and, once it has one, that sound's waveform and edits. */
final class SoundEditor extends VBox {
    private static final double SHORTEST_SECONDS = 0.01;

    private final BankViewModel model;
    private final Audition audition;
    private final ObservableValue<Boolean> hasSound;

    SoundEditor(BankViewModel model, SoundSources sources, Audition audition) {
        this.model = model;
        this.audition = audition;
        hasSound = model.sound().map(Optional::isPresent);
        getStyleClass().addAll("column", "sound-editor");

        Label heading = Labels.heading("");
        heading.textProperty().bind(model.event().map(event -> TEXTS.of("event", event)));
        Label when = Labels.muted("");
        when.textProperty().bind(model.event().map(event -> TEXTS.of("when", event)));

        VBox editing = Nodes.column(Nodes.growing(trimView()), transport(), new EditControls(model));
        Node buzzer = Nodes.styled(
                new EmptyState(Feather.BELL, TEXTS.get("buzzer.heading"), TEXTS.get("buzzer.message")), "drop-zone");
        getChildren()
                .addAll(
                        new VBox(heading, when),
                        sourceButtons(sources),
                        Nodes.growing(Nodes.shownWhen(hasSound, editing)),
                        Nodes.growing(Nodes.shownWhen(hasSound.map(has -> !has), buzzer)));
    }

    private Node sourceButtons(SoundSources sources) {
        Button record = Buttons.plain("", Feather.MIC, sources::toggleRecording);
        record.textProperty().bind(sources.recording().map(on -> TEXTS.get(on ? "record.stop" : "record")));
        sources.recording().subscribe(on -> record.pseudoClassStateChanged(Styles.STATE_DANGER, on));
        ProgressBar level = Nodes.styled(new ProgressBar(), "microphone-level");
        level.setAccessibleText(TEXTS.get("record.level"));
        level.progressProperty().bind(sources.microphoneLevel());
        Button buzzer = Buttons.flat(TEXTS.get("buzzer.use"), Feather.BELL, model::useBuzzer);
        return Nodes.row(
                Buttons.plain(TEXTS.get("file"), Feather.FILE, sources::chooseFile),
                Buttons.plain(TEXTS.get("memo"), Feather.VOICEMAIL, sources::chooseMemo),
                record,
                Nodes.shownWhen(sources.recording(), level),
                Nodes.spacer(),
                Nodes.shownWhen(hasSound.flatMap(has -> sources.recording().map(on -> has && !on)), buzzer));
    }

    private Node trimView() {
        TrimView view = new TrimView(
                audition.playback(),
                SHORTEST_SECONDS,
                kept -> model.edit("trim", edit -> edit.withTrim(kept.start(), kept.end())));
        Runnable place = () -> model.sound().getValue().ifPresent(sound -> {
            double start = sound.edit().startSeconds();
            view.showSpans(audition.track().getValue(), new Span(start, start + sound.seconds()));
        });
        model.sound().subscribe(sound -> place.run());
        audition.track().subscribe(track -> place.run());
        audition.drawing().subscribe(drawing -> view.showOutlines(drawing.source(), drawing.result()));
        return view;
    }

    private Node transport() {
        Button play = Buttons.plain("", audition::toggle);
        play.setId("audition");
        play.setTooltip(new Tooltip(TEXTS.get("play.help")));
        audition.playback().playing().subscribe(playing -> {
            play.setText(TEXTS.get(playing ? "play.stop" : "play"));
            play.setGraphic(new FontIcon(playing ? Feather.SQUARE : Feather.PLAY));
        });
        Label kept = Labels.muted("");
        kept.textProperty()
                .bind(model.sound()
                        .map(sound -> sound.map(SoundEditor::describeTrim).orElse("")));
        Label clipped = Nodes.styled(new Label(TEXTS.get("clipped")), "badge", "caution");
        clipped.setMinWidth(USE_PREF_SIZE);
        return Nodes.row(
                play,
                kept,
                Nodes.shownWhen(audition.drawing().map(Audition.Drawing::clipped), clipped),
                Nodes.spacer(),
                Buttons.icon(TEXTS.get("zoom.in"), Feather.ZOOM_IN, audition::zoomToTrim),
                Buttons.icon(TEXTS.get("zoom.out"), Feather.ZOOM_OUT, audition::zoomOut));
    }

    private static String describeTrim(BankSound sound) {
        return sound.length() == sound.source().samples().length
                ? Seconds.text(sound.seconds())
                : TEXTS.get(
                        "trim.kept",
                        Seconds.text(sound.seconds()),
                        Seconds.text(sound.edit().startSeconds()));
    }
}
