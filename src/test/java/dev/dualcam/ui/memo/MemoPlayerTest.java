package dev.dualcam.ui.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.MemoTrim;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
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

        click(".outlines");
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
        Node place = find(".kept", Node.class);
        Polygon outline = find(".kept > .outline", Polygon.class);
        Fx.eventually(() -> assertThat(outline.getLayoutBounds().getHeight()
                        / (place.getLayoutBounds().getHeight() - 12))
                .isCloseTo(20 / 128.0, within(0.01)));

        click("Remove DC offset");
        click("Normalise");

        Fx.eventually(() -> assertThat(outline.getLayoutBounds().getHeight()
                        / (place.getLayoutBounds().getHeight() - 12))
                .isCloseTo(0.891, within(0.01)));
        Fx.until(() -> saved().cleanUp().equals(new CleanUp(true, false, true)));
    }

    @Test
    void theEncodingCanBeOverruledAndTheMemoAttached() {
        open(FakeSpeaker.instant());
        assertThat(find("Automatic (signed)", RadioButton.class).isSelected()).isTrue();

        click("Unsigned");
        click("Attach to picture 1");

        Fx.until(() -> saved().equals(MemoSettings.DEFAULT
                .withEncoding(Optional.of(SampleEncoding.UNSIGNED))
                .withAttached(true)));
    }

    @Test
    void isTrimmedByMouseAndKeyboardAndMadeWholeAgain() {
        FakeSpeaker speaker = FakeSpeaker.instant();
        open(speaker);

        pointAt(find("Start", Node.class));
        robot.press(MouseButton.PRIMARY).moveBy(60, 0).release(MouseButton.PRIMARY);
        Fx.until(() -> saved().trim().startSeconds() > 0.05);
        robot.type(KeyCode.HOME, KeyCode.PAGE_UP, KeyCode.PAGE_UP, KeyCode.TAB, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        find("0:00.0 / 0:00.6", Label.class);
        robot.type(KeyCode.SPACE);

        Fx.eventually(() -> assertThat(speaker.heard()).isEqualTo(Arrays.copyOfRange(HUM, 2205, 8820)));
        Fx.until(() -> saved().trim().equals(new MemoTrim(0.2, 0.8)));

        click("Keep all");
        Fx.until(() -> saved().equals(MemoSettings.DEFAULT));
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
