package dev.dualcam.ui.clip;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.Picture;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.service.clip.StillsClip;
import dev.dualcam.service.export.SmallRolls;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Videos;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ClipViewerTest extends WindowTest {
    private final FakeSpeaker speaker = FakeSpeaker.instant();
    private Roll roll;

    @Test
    void playsToTheEndWithItsSoundtrack() throws IOException {
        Roll made = MemoRolls.create(context.library(), 6);
        open(context.editor(made)
                .changeMemo(made.items().get(1), MemoSettings.DEFAULT, MemoSettings.DEFAULT.withAttached(true))
                .await());

        click("Play");

        find("Frame 6 of 6 · 0.5 s", Label.class);
        find("Play", Button.class);
        await().until(() -> speaker.heard().length > 0);
    }

    @Test
    void trimAndRateAreSavedAndRemakeTheFileButKeepEveryRawFrame() throws Exception {
        open(MemoRolls.create(context.library(), 6));

        click("Next frame (full stop)");
        click("Start here");
        scrubTo(4);
        robot.type(KeyCode.O);
        Spinner<?> rate = find("#rate", Spinner.class);
        Fx.run(() -> {
            rate.getEditor().setText("2,5");
            rate.commitValue();
        });

        find("Frame 5 of 6 · keeping 2 to 5, 1.6 s", Label.class);
        Path file = roll.folder().resolve("0001-clip.avi");
        await().ignoreExceptions().untilAsserted(() -> {
            try (VideoReader reader = VideoReader.open(file)) {
                assertThat(reader.framesPerSecond()).isEqualTo(2.5);
            }
        });
        assertThat(Videos.probe(file).frames()).isEqualTo(4);
        Item saved = Roll.open(roll.folder()).items().get(0);
        assertThat(OpenClip.settings(saved)).isEqualTo(new ClipSettings(2.5, 1, 1));
        assertThat(saved.entries()).hasSize(6);

        click("Reset");
        find("Frame 5 of 6 · 0.5 s", Label.class);
    }

    @Test
    void scrubsARecordingAndSavesTheFrameOnShow() throws IOException {
        open(recording());
        scrubTo(7);
        FittedImage view = find("#clip-picture", FittedImage.class);
        Path file = home.resolve("frame.png");
        dialogs.willChoose(file);

        click("Save this frame");

        Fx.eventually(() -> assertThat(notices()).contains("Saved frame.png."));
        Picture saved = ImageDecoder.read(file);
        assertThat(Videos.difference(Videos.frame(96, 64, 7), saved)).isLessThan(4);
        Fx.until(() -> view.image().get().getPixelReader().getArgb(22, 24) == saved.pixel(22, 24));
    }

    @Test
    void aTrimmedRecordingIsSavedAsACopyAndNeverOverItself() throws Exception {
        open(recording());
        Path original = roll.files().file(roll.items().get(0).first());
        byte[] before = Files.readAllBytes(original);
        scrubTo(3);
        click("End here");

        saveAs("MP4, without sound", home.resolve("short.mp4"));
        saveAs("AVI", original);
        saveAs("GIF, looping", original);

        Fx.eventually(() -> assertThat(notices())
                .contains("Saved short.mp4.")
                .anyMatch(text -> text.contains("is the file being read"))
                .anyMatch(text -> text.contains("belongs to a roll")));
        assertThat(Videos.probe(home.resolve("short.mp4")))
                .extracting("codec", "frames")
                .containsExactly("h264", 4);
        assertThat(original).hasBinaryContent(before);
    }

    @Test
    void theHandlesTrimByMouseAndKeyAndTheGifHasWhatTheyKeep() throws Exception {
        open(recording());
        click(".low-thumb");
        robot.type(KeyCode.RIGHT, 2);
        find("Frame 3 of 10 · keeping 3 to 10, 0.8 s", Label.class);

        pointAt(find(".high-thumb", Node.class));
        robot.press(MouseButton.PRIMARY);
        robot.moveBy(-find(".range-slider", Control.class).getWidth() / 9, 0).release(MouseButton.PRIMARY);
        find("Frame 9 of 10 · keeping 3 to 9, 0.7 s", Label.class);
        saveAs("GIF, looping", home.resolve("loop.gif"));

        Fx.eventually(() -> assertThat(notices()).contains("Saved loop.gif."));
        assertThat(Videos.probe(home.resolve("loop.gif")))
                .extracting("codec", "frames")
                .containsExactly("gif", 7);
    }

    @Test
    void aDamagedRecordingSaysSo() throws IOException {
        Roll damaged = recording();
        Path file =
                Files.writeString(damaged.files().file(damaged.items().get(0).first()), "not video");
        open(damaged);

        find(file + " is not a video that Dualcam made. Open it in another player.", Label.class);
        assertThat(find("Play", Button.class).isDisabled()).isTrue();
    }

    @Test
    void stillsOfMixedSizesBecomeAClipInANewRollWithoutOneThatIsLost() throws Exception {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif()).takePictures(1);
        camera.body().setLowResolution(true);
        Roll stills = Rolls.save(context.library(), camera.takePictures(3));
        Files.delete(stills.folder().resolve("raw/0002.bin"));
        dialogs.willFill(form -> ((Spinner<?>) form.lookup(".spinner")).decrement(6));

        Fx.run(() -> MakeClip.from(
                context,
                stills.items().stream()
                        .map(item -> new StillsClip.Still(stills, item))
                        .toList()));

        Fx.eventually(() -> assertThat(notices())
                .anyMatch(
                        text -> text.startsWith("The clip is in a new roll") && text.contains("0002.bin is missing")));
        Roll made = context.library().scan().rolls().stream()
                .filter(each -> !each.folder().equals(stills.folder()))
                .findFirst()
                .orElseThrow();
        assertThat(Videos.probe(made.files().developedFile(made.items().get(0)).orElseThrow()))
                .isEqualTo(new Videos.Probe("mjpeg", 352, 288, 3, "2/1", 1.5));
    }

    private void open(Roll opened) {
        roll = opened;
        show(context -> new ClipViewer(context, roll, roll.items().get(0), speaker));
    }

    private void saveAs(String kind, Path file) {
        dialogs.willChoose(file);
        MenuButton menu = find("Save as video", MenuButton.class);
        Fx.run(() -> menu.getItems()
                .filtered(item -> item.getText().equals(kind))
                .get(0)
                .fire());
    }

    private void scrubTo(int frame) {
        Slider slider = find("#position", Slider.class);
        Fx.until(() -> !slider.isDisabled());
        Fx.run(() -> slider.setValue(frame));
    }

    private Roll recording() throws IOException {
        return SmallRolls.recording(context.library(), context.editors());
    }
}
