package dev.dualcam.ui.live;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.ErrorCode;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import dev.dualcam.ui.kit.Dialogs.LossChoice;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Switch;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LiveScreenTest extends WindowTest {
    private final Stv0680Emulator emulator =
            new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16).withPacing(true));
    private LiveScreen screen;

    @BeforeEach
    void useSmallPictures() {
        emulator.body().setLowResolution(true);
    }

    @Test
    void startsWithThePreviewAndLetsGoOfTheCameraWhenHidden() throws IOException {
        emulator.takePictures(2);
        CameraSession session = open(LiveCameras.onUsb(emulator));
        awaitPicture(176);
        assertThat(Fx.get(context.streaming()::get)).isTrue();

        Fx.run(() -> context.place().set(Place.LIBRARY));

        await().until(() -> !session.isBusy());
        assertThat(Fx.get(context.streaming()::get)).isFalse();
        assertThat(emulator.entries()).hasSize(2);
        assertThat(dialogs.asked()).isEmpty();
    }

    @Test
    void theWebcamAsksBeforeItErasesAndCanSaveEverythingFirst() throws IOException {
        emulator.takePictures(2);
        open(LiveCameras.onUsb(emulator));
        awaitPicture(176);

        chooseMode("cif");
        Fx.eventually(() -> assertThat(dialogs.asked()).containsExactly("Starting the webcam: 2"));
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isZero();

        dialogs.willAnswer(LossChoice.SAVE_FIRST);
        click("Start");
        awaitPicture(352);
        assertThat(items()).hasSize(2);
        assertThat(emulator.entries()).isEmpty();
    }

    @Test
    void aFullCameraRefusesThePreviewAndSaysWhy() throws IOException {
        emulator.body().setLowResolution(false);
        emulator.takePictures(20);
        open(LiveCameras.onUsb(emulator));

        find(ErrorCode.CAMERA_FULL.advice(), Label.class);
        assertThat(find("#shutter", Button.class).isDisabled()).isTrue();
    }

    @Test
    void aSnapshotKeepsItsFramingAndOpensFromTheStrip() throws IOException {
        open(LiveCameras.onUsb(emulator));
        awaitPicture(176);
        click("Mirror");
        Image before = image();
        Fx.until(() -> screen.live.frame.get().framing().mirrored());
        click("Take snapshot");
        find("Open snapshot 1 in the Library", Button.class);
        assertThat(RollDeveloper.settings(items().get(0)).geometry().mirrored()).isTrue();
        assertThat(image()).as("the image is reused").isSameAs(before);

        FittedImage thumbnail = find(".shot FittedImage", FittedImage.class);
        Fx.until(() -> thumbnail.image().get() != null);
        Fx.run(() -> screen.capture.timerSeconds.set(600));
        Fx.run(find("#shutter", Button.class)::fire);
        find(".countdown", Label.class);
        click("Open snapshot 1 in the Library");
        Fx.until(() -> context.place().get() == Place.LIBRARY);
        assertThat(Fx.get(context.wantedItem()::get).number()).isEqualTo(1);
    }

    @Test
    void aRecordingGoesOnWhileHiddenAndSurvivesAnUnplug() throws Exception {
        open(LiveCameras.onUsb(emulator));
        awaitPicture(176);
        click("Video");
        click("Record");
        find("Stop recording", Button.class);
        Fx.run(() -> context.place().set(Place.LIBRARY));
        await().until(() -> items().size() == 1);
        assertThat(Fx.get(screen::unfinishedWork)).isPresent();

        emulator.cable().unplug();

        assertThat(Videos.probe(savedVideo()).width()).isEqualTo(176);
        assertThat(Fx.get(screen::unfinishedWork)).isEmpty();
    }

    @Test
    void aTimeLapseRunsUntilItIsStopped() throws Exception {
        open(LiveCameras.onUsb(emulator));
        click("Time-lapse");
        Fx.run(() -> screen.capture.intervalSeconds.set(3600));
        click("#shutter");
        find("1 frame", Label.class);
        click("Stop");

        assertThat(Videos.probe(savedVideo())).extracting("frames", "rate").containsExactly(1, "10/1");
    }

    @Test
    void stopMotionShowsAnOnionSkinPlaysBackAndWorksWithSingleShotsOnSerial() throws Exception {
        Stv0680Emulator quick = new Stv0680Emulator(Stv0680Spec.cif());
        open(LiveCameras.sessionOf(Stv0680Camera.open(quick.serialLink(), Trace.NONE), quick));
        find(LiveViewModel.TEXTS.get("serial"), Label.class);
        assertThat(find("Video", ToggleButton.class).isDisabled()).isTrue();

        click("Stop-motion");
        for (String count : List.of("1 frame", "2 frames", "3 frames")) {
            click("Add frame");
            find(count, Label.class);
        }
        find(".onion-skin", Node.class);
        click("Undo frame");
        click("Play");
        find("Playing 2 of 2 frames", Label.class);
        find(".playback", Node.class);
        click("#play-back");
        find("2 frames", Label.class);
        click("Finish");

        assertThat(Videos.probe(savedVideo()).frames()).isEqualTo(2);
        find("Open video 1 in the Library", Button.class);
        assertThat(quick.timesReceived(Opcode.GRAB_UPLOAD.id())).isEqualTo(3);
    }

    @Test
    void exposureAndGainAreOfferedOnlyWhereTheCameraAllowsThem() throws IOException {
        open(LiveCameras.onUsb(emulator));
        Slider gain = find("#gain", Slider.class);
        assertThat(gain.isDisabled()).isTrue();

        ComboBox<?> mode = find("#exposure-mode", ComboBox.class);
        Fx.run(() -> mode.getSelectionModel().select(1));

        Fx.until(() -> !gain.isDisabled());
        assertThat(find("#exposure", Slider.class).isDisabled()).isTrue();
        assertThat(emulator.timesReceived(Opcode.SET_GAIN.id())).isEqualTo(1);
    }

    @Test
    void theSwitchServesThePictureUntilItIsTurnedOff() throws IOException {
        open(LiveCameras.onUsb(emulator));
        Fx.run(find("#share", Switch.class)::fire);
        URL snapshot =
                URI.create(find("#share-snapshot", TextField.class).getText()).toURL();
        try (InputStream in = snapshot.openStream()) {
            assertThat(ImageDecoder.decode(in.readAllBytes(), "snapshot").width())
                    .isEqualTo(176);
        }

        Fx.run(find("#share", Switch.class)::fire);

        await().untilAsserted(() ->
                assertThatThrownBy(() -> snapshot.openStream().close()).isInstanceOf(IOException.class));
    }

    @Test
    void fullScreenBorrowsThePictureTakesAndPlaysFramesAndGivesItBack() throws IOException {
        open(LiveCameras.onUsb(emulator));
        awaitPicture(176);
        Node picture = find("#live-picture", Node.class);
        click("Stop-motion");
        click("Add frame");
        find("1 frame", Label.class);

        click("Full screen (F11)");
        Fx.until(() -> ((Stage) picture.getScene().getWindow()).isFullScreen());
        press(picture, KeyCode.SPACE);
        Fx.until(() -> robot.from(picture.getScene().getRoot())
                .lookup("2 frames")
                .tryQuery()
                .isPresent());
        press(picture, KeyCode.P);
        Fx.until(() -> picture.getScene().lookup(".playback").isVisible());
        press(picture, KeyCode.P);
        Fx.until(() -> !picture.getScene().lookup(".playback").isVisible());
        press(picture, KeyCode.ESCAPE);

        Fx.eventually(() -> assertThat(picture.getScene()).isSameAs(stage.getScene()));
    }

    /** The robot's keys reach only the main window. */
    private static void press(Node node, KeyCode key) {
        Fx.run(() -> node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
    }

    private CameraSession open(CameraSession session) {
        connect(session);
        screen = show(context -> new LiveScreen(context, 0));
        return session;
    }

    private void chooseMode(String id) {
        MenuButton menu = find("#mode", MenuButton.class);
        Fx.run(() -> menu.getItems().stream()
                .filter(item -> item.getId().equals("mode-" + id))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    private Image image() {
        return Fx.get(find("#live-picture", FittedImage.class).image()::get);
    }

    private void awaitPicture(int width) {
        FittedImage view = find("#live-picture", FittedImage.class);
        Fx.until(() -> view.image().get() != null && view.image().get().getWidth() == width);
    }

    private List<Item> items() throws IOException {
        return context.library().scan().rolls().stream()
                .flatMap(roll -> roll.items().stream())
                .toList();
    }

    private Path savedVideo() throws IOException {
        Fx.eventually(() -> assertThat(notices()).anyMatch(notice -> notice.startsWith("The video")));
        Roll roll = context.library().scan().rolls().get(0);
        return roll.files().developedFile(roll.items().get(0)).orElseThrow();
    }
}
