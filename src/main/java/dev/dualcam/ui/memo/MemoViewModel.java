package dev.dualcam.ui.memo;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.MemoTrim;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.export.SubstituteFile;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.sound.EncodingDetector;
import dev.dualcam.sound.Envelope;
import dev.dualcam.ui.kit.ItemSettings;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.waveform.Playback;
import dev.dualcam.ui.waveform.WaveformView;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One memo of a roll: its sound as the settings have it, and those settings, which are saved as they change. */
final class MemoViewModel {
    static final Texts TEXTS = Texts.of(MemoViewModel.class);

    /** The outlines of the whole memo, untouched, and of what is heard; and the encoding that the data suggests. */
    record Drawing(Envelope whole, Envelope heard, Optional<SampleEncoding> detected) {
        static final Drawing NONE = new Drawing(Envelope.EMPTY, Envelope.EMPTY, Optional.empty());
    }

    private record Rendered(Sound heard, Drawing drawing, boolean substituted) {}

    private final RollEditor editor;
    private final Roll roll;
    private final Item memo;
    private final Playback playback;
    private final NewestTask rendering;
    private final ItemSettings<MemoSettings> settings;
    private final ObjectProperty<Drawing> drawing = new SimpleObjectProperty<>(Drawing.NONE);
    private final BooleanProperty substituted = new SimpleBooleanProperty();
    private final StringProperty unreadable = new SimpleStringProperty("");

    MemoViewModel(LibraryContext context, Roll roll, Item memo, Speaker speaker) {

        editor = context.editor(roll);
        this.roll = editor.latest();
        this.memo = this.roll.item(memo.number()).orElse(memo);
        playback = new Playback(context.tasks(), speaker);
        rendering = context.tasks().newest();
        settings = new ItemSettings<>(context, editor, this.memo, Memos::settings, editor::changeMemo);
        settings.property().subscribe(now -> render());
    }

    void close() {
        settings.close();
    }

    Playback playback() {
        return playback;
    }

    ObservableValue<MemoSettings> settings() {
        return settings.property();
    }

    ObservableValue<Drawing> drawing() {
        return drawing;
    }

    /** Whether a retouch, or the file that is left of a lost original, is heard. The settings have no say in that. */
    ObservableValue<Boolean> substituted() {
        return substituted;
    }

    /** Why nothing can be heard; otherwise empty. */
    ObservableValue<String> problem() {
        return Bindings.when(unreadable.isEmpty()).then(playback.problem()).otherwise(unreadable);
    }

    Optional<Item> itemBefore() {
        return Memos.itemBefore(roll, memo);
    }

    double wholeSeconds() {
        return MemoTrim.NONE.seconds(Memos.samples(memo));
    }

    /** The part that is kept, with a true end. */
    MemoTrim kept() {
        return settings.get().trim().within(Memos.samples(memo));
    }

    void trim(double startSeconds, double endSeconds) {
        if (startSeconds != kept().startSeconds()) {
            playback.seek(0);
        }
        MemoTrim trim = new MemoTrim(startSeconds, endSeconds < wholeSeconds() ? endSeconds : MemoTrim.TO_THE_END);
        change(now -> now.withTrim(trim));
    }

    /** The editor keeps a change that could not be written, and tries it again. */
    void change(UnaryOperator<MemoSettings> change) {
        MemoSettings changed = change.apply(settings.get());
        if (!changed.equals(settings.get())) {
            settings.set(changed, Duration.ZERO);
        }
    }

    private void render() {
        MemoSettings asked = settings.get();
        rendering.run(
                progress -> render(editor.roll(), asked, progress),
                rendered -> {
                    substituted.set(rendered.substituted());
                    unreadable.set("");
                    drawing.set(rendered.drawing());
                    if (!rendering.isBusy()) {
                        playback.swap(rendered.heard());
                    }
                },
                failure -> unreadable.set(Failures.describe(failure)));
    }

    private Rendered render(Roll now, MemoSettings settings, Progress progress) throws IOException {
        Optional<SubstituteFile> substitute =
                SubstituteFile.of(now, now.item(memo.number()).orElse(memo));
        if (substitute.isPresent()) {
            Sound heard = SoundReader.read(substitute.get().file(), progress);
            Envelope outline = Envelope.of(heard, WaveformView.WIDE_COLUMNS);
            return new Rendered(heard, new Drawing(outline, outline, Optional.empty()), true);
        }
        byte[] raw = now.files().bytes(memo.first());
        Sound heard = MemoRenderer.sound(raw, settings);
        Sound whole = MemoRenderer.encoding(raw, settings).decode(raw);
        return new Rendered(
                heard,
                new Drawing(
                        Envelope.of(whole, WaveformView.WIDE_COLUMNS),
                        Envelope.of(heard, WaveformView.WIDE_COLUMNS),
                        Optional.of(EncodingDetector.detect(raw))),
                false);
    }
}
