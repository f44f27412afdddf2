package dev.dualcam.ui.memo;

import dev.dualcam.common.Failures;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.sounds.MemoEdits;
import dev.dualcam.sound.EncodingDetector;
import dev.dualcam.sound.Envelope;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.waveform.Playback;
import dev.dualcam.ui.waveform.WaveformView;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One memo of a roll: its sound as the settings have it, and those settings, which are saved as they change. */
final class MemoViewModel {
    static final Texts TEXTS = Texts.of(MemoViewModel.class);

    private record Rendered(Sound sound, Envelope envelope, SampleEncoding detected) {}

    private final ScreenContext context;
    private final int number;
    private final Playback playback;
    private final ObjectProperty<MemoSettings> settings;
    private final ObjectProperty<Envelope> envelope = new SimpleObjectProperty<>(Envelope.EMPTY);
    private final ObjectProperty<Optional<SampleEncoding>> detected = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty unreadable = new SimpleStringProperty("");
    private Roll roll;
    private Item memo;
    private boolean saving;

    MemoViewModel(ScreenContext context, Roll roll, Item memo, Speaker speaker) {
        this.context = context;
        this.roll = roll;
        this.memo = memo;
        number = memo.number();
        playback = new Playback(speaker);
        settings = new SimpleObjectProperty<>(Memos.settings(memo));
        render();
    }

    Playback playback() {
        return playback;
    }

    ObservableValue<MemoSettings> settings() {
        return settings;
    }

    ObservableValue<Envelope> envelope() {
        return envelope;
    }

    /** The encoding that the data suggests, once it has been read. */
    ObservableValue<Optional<SampleEncoding>> detected() {
        return detected;
    }

    /** Why nothing can be heard; otherwise empty. */
    ObservableValue<String> problem() {
        return Bindings.when(unreadable.isEmpty()).then(playback.problem()).otherwise(unreadable);
    }

    Optional<Item> itemBefore() {
        return Memos.itemBefore(roll, memo);
    }

    void change(UnaryOperator<MemoSettings> change) {
        MemoSettings changed = change.apply(settings.get());
        if (!changed.equals(settings.get())) {
            settings.set(changed);
            render();
            save();
        }
    }

    private void render() {
        MemoSettings asked = settings.get();
        Roll source = roll;
        RollEntry entry = memo.first();
        context.tasks()
                .run(
                        progress -> {
                            byte[] raw = source.bytes(entry);
                            Sound sound = MemoRenderer.sound(raw, asked);
                            return new Rendered(
                                    sound, Envelope.of(sound, WaveformView.WIDE_COLUMNS), EncodingDetector.detect(raw));
                        },
                        rendered -> {
                            if (asked.equals(settings.get())) {
                                playback.swap(rendered.sound());
                                envelope.set(rendered.envelope());
                                detected.set(Optional.of(rendered.detected()));
                            }
                        },
                        failure -> unreadable.set(Failures.describe(failure)));
    }

    /** One save at a time, so that an older state can never be written over a newer one. */
    private void save() {
        if (saving) {
            return;
        }
        saving = true;
        MemoSettings asked = settings.get();
        Library library = context.library();
        Roll before = roll;
        Item item = memo;
        context.tasks()
                .run(
                        progress -> MemoEdits.save(library, before, item, asked, progress),
                        changed -> {
                            saving = false;
                            roll = changed;
                            memo = changed.item(number).orElse(item);
                            if (asked.equals(settings.get())) {
                                context.libraryChanged().fire();
                            } else {
                                save();
                            }
                        },
                        failure -> {
                            saving = false;
                            context.notices().failure(failure);
                        });
    }
}
