package dev.dualcam.ui.sounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Sound;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.Tones;
import dev.dualcam.ui.kit.TrimSlider.Span;
import dev.dualcam.ui.testing.ModelTest;
import dev.dualcam.ui.waveform.Playback;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

class AuditionTest extends ModelTest {
    @Test
    void theTrackFitsANewSoundBeforeItIsDrawn() {
        ObjectProperty<Optional<BankSound>> sound = new SimpleObjectProperty<>(Optional.empty());
        Audition audition = new Audition(context.tasks(), new Playback(context.tasks(), FakeSpeaker.instant()), sound);

        sound.set(Optional.of(new BankSound("hum", Tones.sine(441, 0.2, 3, Sound.CAMERA_RATE_HZ), SoundEdit.NONE)));

        assertThat(audition.track().getValue()).isEqualTo(new Span(0, 3));
        assertThat(audition.drawing().getValue()).isEqualTo(Audition.Drawing.NONE);
        settle();
        assertThat(audition.drawing().getValue()).isNotEqualTo(Audition.Drawing.NONE);
    }
}
