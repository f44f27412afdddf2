package dev.dualcam.service.audio;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.Tones;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SoundPlayerTest {
    /** At 5,000 Hz a block is 100 samples. Each sample has a level of its own. */
    private static final Sound RAMP = ramp();

    private static Sound ramp() {
        float[] samples = new float[5000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = i * 4 / 32_768f;
        }
        return new Sound(samples, 5000);
    }

    private static void waitFor(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(5)).until(condition);
    }

    @Test
    void playsEverySampleOnceLetsGoOfTheDeviceAndStartsOverAtTheEnd() throws IOException {
        FakeSpeaker speaker = FakeSpeaker.instant();
        SoundPlayer player = new SoundPlayer(speaker);

        player.playAndWait(RAMP);

        assertThat(speaker.heard()).isEqualTo(RAMP.samples());
        assertThat(speaker.isOpen()).isFalse();
        assertThat(player.positionSeconds()).isEqualTo(1);
        speaker.forget();
        player.play();
        waitFor(() -> !player.isPlaying());
        assertThat(speaker.heard()).isEqualTo(RAMP.samples());
    }

    @Test
    void carriesOnFromWhereItWasPaused() {
        FakeSpeaker speaker = new FakeSpeaker(10);
        SoundPlayer player = new SoundPlayer(speaker);
        player.play(RAMP);
        waitFor(() -> player.positionSeconds() == 0.2);

        player.pause();
        speaker.allow(1000);
        waitFor(() -> !speaker.isOpen());

        assertThat(player.isPlaying()).isFalse();
        assertThat(player.positionSeconds()).isEqualTo(0.2);
        speaker.forget();
        player.play();
        waitFor(() -> !player.isPlaying());
        assertThat(speaker.heard()).isEqualTo(Arrays.copyOfRange(RAMP.samples(), 1000, 5000));
    }

    @Test
    void seekingWhilePlayingSkipsAndKeepsPlaying() {
        FakeSpeaker speaker = new FakeSpeaker(1);
        SoundPlayer player = new SoundPlayer(speaker);
        player.play(RAMP);
        waitFor(() -> player.positionSeconds() > 0);

        player.seek(0.9);
        speaker.allow(1000);
        waitFor(() -> !player.isPlaying());

        assertThat(speaker.heard())
                .hasSizeLessThanOrEqualTo(700)
                .endsWith(Arrays.copyOfRange(RAMP.samples(), 4500, 5000));
    }

    @Test
    void halfTheVolumeIsAQuarterOfTheLevel() throws IOException {
        FakeSpeaker speaker = FakeSpeaker.instant();
        SoundPlayer player = new SoundPlayer(speaker);
        player.setVolume(0.5);

        player.playAndWait(RAMP);

        assertThat(speaker.heard()[4000]).isEqualTo(4000 / 32_768f);
    }

    @Test
    void aMissingDeviceIsReportedAndThePlayerStops() {
        SoundPlayer player = new SoundPlayer(FakeSpeaker.missing());
        List<IOException> failures = new CopyOnWriteArrayList<>();
        player.onFailure(failures::add);

        assertThatThrownBy(() -> player.playAndWait(RAMP)).isInstanceOf(NoSoundDeviceException.class);

        waitFor(() -> failures.size() == 1);
        assertThat(player.isPlaying()).isFalse();
    }

    @Test
    void aRecordingKeepsItsPitchAndEndsWhenToldOrAtItsLimit() throws IOException {
        Sound tone = Tones.sine(880, 0.5, 1, Microphone.RATE_HZ);
        Microphone microphone = () -> new ByteArrayInputStream(Pcm16.encode(tone.samples(), 0, 44_100, 1));
        List<Double> levels = new ArrayList<>();

        Sound stopped = microphone.record(10, level -> levels.add(level) && levels.size() < 4);

        assertThat(stopped.seconds()).isEqualTo(0.2);
        assertThat(Tones.pitchHz(Tones.part(stopped, 0.01, 0.19))).isCloseTo(880, within(0.5));
        assertThat(levels.get(0)).isCloseTo(0.5, within(0.001));
        assertThat(microphone.record(0.44, level -> true).seconds()).isEqualTo(0.44);
    }

    @Test
    void aMutedMicrophoneIsReported() {
        Microphone muted = () -> new ByteArrayInputStream(new byte[20_000]);

        assertThatThrownBy(() -> muted.record(1, level -> true)).hasMessageContaining("only silence");
    }
}
