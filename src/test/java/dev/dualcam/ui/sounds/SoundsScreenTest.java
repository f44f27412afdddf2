package dev.dualcam.ui.sounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.audio.Microphone;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Pcm16;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Tones;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SoundsScreenTest extends WindowTest {
    private final FakeSpeaker speaker = FakeSpeaker.instant();
    private final Stv0680Emulator emulator =
            new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private SoundsScreen screen;

    /** A hum that arrives in real time. */
    private static InputStream microphone() {
        Sound hum = Tones.sine(441, 0.2, 30, Microphone.RATE_HZ);
        return new FilterInputStream(
                new ByteArrayInputStream(Pcm16.encode(hum.samples(), 0, hum.samples().length, 1))) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                Threads.pause(Duration.ofMillis(50));
                return super.read(into, offset, length);
            }
        };
    }

    @BeforeEach
    void open() {
        screen = show(context -> new SoundsScreen(context, speaker, SoundsScreenTest::microphone));
        find("Click-whirr", Label.class);
    }

    private Path tone(String name, double seconds) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.write(home.resolve(name), WavWriter.sixteenBit(Tones.sine(1000, 0.25, seconds, 22_050)));
    }

    private void choose(Path file) {
        dialogs.willChoose(file);
        click("File…");
        find(file.getFileName().toString(), Label.class);
    }

    private SoundBank saved() throws IOException {
        Path file = home.resolve("bank.dcbank");
        dialogs.willChoose(file);
        click("Save");
        Fx.until(() -> screen.unfinishedWork().isEmpty() && Files.exists(file));
        return BankFile.read(file);
    }

    private void plugIn() throws IOException {
        Camera camera = Stv0680Camera.open(emulator.usbLink(), Trace.NONE);
        connect(new CameraSession(CameraAddress.DEMO, new Connection(camera, emulator)));
    }

    @Test
    void aFileIsTrimmedFadedAndAuditionedAsTheCameraWouldPlayIt() throws IOException {
        choose(tone("tone.wav", 2));
        Node start = find("Start", Node.class);
        double width = Fx.get(() -> start.getParent().getLayoutBounds().getWidth()) - 12;

        pointAt(start);
        robot.press(MouseButton.PRIMARY).moveBy(width / 4, 0).release(MouseButton.PRIMARY);
        click("End");
        robot.push(KeyCode.LEFT);
        Slider fade = (Slider) find("Fade out", Label.class).getLabelFor();
        Fx.run(() -> fade.setValue(0.25));
        click("Normalise");
        click("#audition");

        BankSound sound = saved().sound(SoundEvent.GOOD_PICTURE).orElseThrow();
        assertThat(sound.edit().startSeconds()).isCloseTo(0.5, within(0.01));
        assertThat(sound.edit().endSeconds()).isCloseTo(1.98, within(0.001));
        assertThat(sound.edit().fadeOutSeconds()).isEqualTo(0.25);
        assertThat(sound.edit().normalise()).isTrue();
        assertThat(sound.source().seconds()).isEqualTo(2);
        Fx.eventually(
                () -> assertThat(speaker.heard()).isEqualTo(sound.audition().samples()));
    }

    @Test
    void aDragIsOneStepToUndoAndRedo() {
        pointAt(find("End", Node.class));
        robot.press(MouseButton.PRIMARY).moveBy(-40, 0).moveBy(-40, 0).release(MouseButton.PRIMARY);
        click("Use the buzzer");
        find("The camera beeps", Label.class);
        click("Power on");

        click("Undo");
        find("The shutter sound, when a picture has been taken", Label.class);
        assertThat(Fx.get(screen::unfinishedWork)).isPresent();
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);

        find("Starter bank", Label.class);
        assertThat(find("Undo", Node.class).isDisabled()).isTrue();
        click("Redo");
        click("Redo");
        find("The camera beeps", Label.class);
    }

    @Test
    void aFileDroppedOnAnEventGoesThereAndAFolderGoesByItsNames() throws IOException {
        tone("theme/power-off.wav", 0.1);
        tone("theme/holiday.wav", 0.1);

        drop(tone("dropped.wav", 0.1), "Memory full");
        find("Memory full, dropped.wav", Node.class);
        drop(home.resolve("theme"), ".trim-view");

        find("Power off, power-off.wav", Node.class);
        assertThat(notices()).contains("Left out holiday.wav, which is named for no event.");
    }

    /** Sends the event itself, since there is no file manager to drag from. */
    private void drop(Path file, String target) {
        Node landing = find(target, Node.class);
        Fx.run(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            landing.fireEvent(
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, landing, null));
        });
    }

    @Test
    void aBrokenFileIsRefusedAndChangesNothing() throws IOException {
        dialogs.willChoose(Files.writeString(home.resolve("notes.wav"), "not a sound"));

        click("File…");

        Fx.eventually(() -> assertThat(notices()).singleElement().asString().contains("notes.wav is not a sound file"));
        assertThat(Fx.get(screen::unfinishedWork)).isEmpty();
    }

    @Test
    void aMemoAndARecordingBecomeSounds() throws IOException {
        MemoRolls.create(new Library(context.libraryFolder()), 1);
        dialogs.willFill(list -> {});
        click("Memo…");
        find("1.00 s", Label.class);

        click("Power on");
        click("Record");
        click("Stop recording");
        find("Recording", Label.class);

        SoundBank bank = saved();
        assertThat(bank.forCamera().samples().get(SoundEvent.GOOD_PICTURE))
                .isEqualTo(MemoRolls.hum(SampleEncoding.UNSIGNED));
        assertThat(Tones.pitchHz(bank.sound(SoundEvent.POWER_ON).orElseThrow().source()))
                .isCloseTo(441, within(2.0));
    }

    @Test
    void theMeterFollowsTheCameraAndABankThatCannotFitIsRefused() throws IOException {
        find("7.94 s of sound costs 1 of 80 CIF pictures, or 0 of 26 VGA", Label.class);
        plugIn();
        find("7.94 s of sound costs 1 of 20 CIF pictures, or 3 of 80 QCIF", Label.class);
        find("Leaves this camera room for 19", Label.class);

        choose(Files.write(home.resolve("long.wav"), WavWriter.cameraReady(new byte[2 << 20])));
        click("Send to camera");

        assertThat(find("#cost", Label.class).getText()).startsWith("This bank does not fit 16 Mbit");
        Fx.eventually(() -> assertThat(notices()).singleElement().asString().contains("does not fit a 16 Mbit camera"));
        assertThat(emulator.body().sounds()).isEqualTo(CameraSounds.NONE);
        click("64 Mbit");
        find("3 min 18 s of sound costs 21 of 80 CIF pictures, or 84 of 322 QCIF", Label.class);
    }
}
