package dev.dualcam.ui.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Sox;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.shape.Polygon;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MemoPlayerTest extends WindowTest {
    private static final float[] HUM = SampleEncoding.UNSIGNED
            .decode(MemoRolls.hum(SampleEncoding.UNSIGNED))
            .samples();

    private Roll roll;

    @BeforeEach
    void makeRoll() throws IOException {
        roll = MemoRolls.create(new Library(context.libraryFolder()), 1);
    }

    private void open(Speaker speaker) {
        show(context -> new MemoPlayer(context, roll, roll.item(2).orElseThrow(), speaker));
        find("0:00.0 / 0:01.0", Label.class);
    }

    private MemoSettings saved() throws IOException {
        return Memos.settings(Roll.open(roll.folder()).item(2).orElseThrow());
    }

    @Test
    void playsPausesSeeksAndTurnsDown() {
        FakeSpeaker speaker = new FakeSpeaker(10);
        open(speaker);

        click("Play the memo");
        find("0:00.2 / 0:01.0", Label.class);
        assertThat(speaker.heard()).isEqualTo(Arrays.copyOf(HUM, 2200));
        click("Pause");
        find("Play the memo", Node.class);
        speaker.allow(1000);
        Fx.until(() -> !speaker.isOpen());

        click(".memo-waveform");
        find("0:00.5 / 0:01.0", Label.class);
        Slider volume = find("Volume", Slider.class);
        Fx.run(() -> volume.setValue(0.5));
        speaker.forget();
        click("Play the memo");
        find("0:01.0 / 0:01.0", Label.class);
        float[] heard = speaker.heard();
        assertThat(heard.length).isCloseTo(5512, within(30));
        assertThat(heard[heard.length - 20]).isEqualTo(HUM[HUM.length - 20] / 4);
    }

    @Test
    void theWaveformFillsItsPlaceAndFollowsTheCleanUp() throws Exception {
        open(FakeSpeaker.instant());
        Node place = find(".memo-waveform", Node.class);
        Polygon outline = find(".outline", Polygon.class);
        Fx.eventually(() -> assertThat(outline.getLayoutBounds().getHeight()
                        / place.getLayoutBounds().getHeight())
                .isCloseTo(20 / 128.0, within(0.01)));

        click("Remove DC offset");
        click("Normalise");

        Fx.eventually(() -> assertThat(outline.getLayoutBounds().getHeight()
                        / place.getLayoutBounds().getHeight())
                .isCloseTo(0.891, within(0.01)));
        Fx.until(() -> saved().cleanUp().equals(new CleanUp(true, false, true)));
    }

    @Test
    void theEncodingCanBeOverruledAndTheMemoAttached() throws Exception {
        AtomicInteger changes = new AtomicInteger();
        context.libraryChanged().listen(changes::incrementAndGet);
        open(FakeSpeaker.instant());
        assertThat(find("Automatic (signed)", RadioButton.class).isSelected()).isTrue();

        click("Unsigned");
        Fx.until(() -> changes.get() == 1);
        assertThat(Sox.unsignedSamples(roll.folder().resolve("0002-memo.wav")))
                .isEqualTo(MemoRolls.hum(SampleEncoding.SIGNED));

        click("Attach to picture 1");
        Fx.until(() -> changes.get() == 2);
        assertThat(saved()).isEqualTo(new MemoSettings(Optional.of(SampleEncoding.UNSIGNED), CleanUp.NONE, true));
    }

    @Test
    void withNoSoundDeviceItSaysSoAndTheRestWorks() {
        open(FakeSpeaker.missing());

        click("Play the memo");

        find("This computer has no sound device.", Label.class);
        click("Lift quiet passages");
        Fx.until(() -> saved().cleanUp().automaticGain());
    }

    @Test
    void theStripUnderAPicturePlaysItsMemo() {
        FakeSpeaker speaker = FakeSpeaker.instant();
        show(context -> new MemoStrip(context, roll, roll.item(2).orElseThrow(), speaker));

        click("Play the memo");

        Fx.eventually(() -> assertThat(speaker.heard()).isEqualTo(HUM));
    }
}
