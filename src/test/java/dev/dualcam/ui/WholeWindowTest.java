package dev.dualcam.ui;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.link.LinkException;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window as a user meets it, with the real driver and library behind it. */
class WholeWindowTest extends WindowTest {
    private final Desk desk = new Desk();
    private CameraConnector connector;

    @BeforeEach
    void open() {
        showShell(() -> {
            connector = desk.connector(context);
            return new Screens(context, connector).shell();
        });
    }

    @AfterEach
    void closeCamera() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void twoClicksSaveTheDemoCamerasPictures() throws Exception {
        click("Try the demo camera");
        find("Simulated", Label.class);
        click("Save 12 pictures, 1 clip and 2 memos");

        find("All saved", Button.class);
        click("Show in Library");

        find("0001.jpg", Label.class);
        Roll roll = new Library(home.resolve("Library")).scan().rolls().get(0);
        assertThat(roll.items())
                .hasSize(15)
                .allMatch(item -> roll.files().developedFile(item).isPresent());
        assertThat(ImageIO.read(roll.folder().resolve("0001.jpg").toFile()).getWidth())
                .isEqualTo(352);
    }

    @Test
    void theKeyboardAloneSavesChosenPictures() throws Exception {
        desk.plugIn(Desk.cameraWith(3, false));
        find("Save 3 pictures", Button.class);

        robot.type(KeyCode.SPACE, KeyCode.END, KeyCode.SPACE);
        find("Save 2 pictures", Button.class);
        robot.push(KeyCode.SHORTCUT, KeyCode.S);

        find("1 of 3 not saved yet", Label.class);
        find("Picture 3, Saved", Node.class);
        find("Save 1 picture", Button.class);
        find("Show in Library", Button.class);
        assertThat(new Library(home.resolve("Library")).scan().rolls().get(0).items())
                .extracting(Item::number)
                .containsExactly(1, 3);
    }

    @Test
    void aPulledCableShowsAndPluggingItInAgainCarriesOn() throws Exception {
        Stv0680Emulator camera = Desk.cameraWith(5, false);
        desk.plugIn(camera);
        Fx.until(() -> robot.lookup((Node node) -> node instanceof ImageView view && view.getImage() != null)
                        .queryAll()
                        .size()
                == 5);
        desk.unplugAfterReads(0);

        click("Save 5 pictures");
        find("The camera was unplugged", Label.class);
        desk.plugIn(camera);

        find("Show in Library", Button.class);
        assertThat(new Library(home.resolve("Library")).scan().rolls())
                .singleElement()
                .satisfies(roll ->
                        assertThat(roll.items()).extracting(Item::number).containsExactly(1, 2, 3, 4, 5));
    }

    @Test
    void aCameraThatFallsSilentSaysSoUntilItAnswers() {
        desk.plugIn(Desk.cameraWith(1, false));
        Button save = find("Save 1 picture", Button.class);

        desk.mute(true);
        find("Not answering", Label.class);
        find(".banner", Node.class);
        assertThat(Fx.get(save::isDisabled)).isTrue();

        desk.mute(false);
        Fx.until(() -> !save.isDisabled());
    }

    @Test
    void aCameraThatCannotBeOpenedSaysWhyAndCanBeTriedAgain() {
        desk.refuse(new LinkException(LinkException.Reason.BUSY, "Another program holds the camera."));
        desk.plugIn(Desk.cameraWith(1, false));
        find("Another program holds the camera.", Label.class);
        click("Find out why");
        await().until(() -> dialogs.asked().contains("Troubleshooting"));

        desk.refuse(null);
        click("Try again");

        find("Save 1 picture", Button.class);
    }

    @Test
    void theSidebarOffersOnlyWhatTheCameraCanFill() {
        dialogs.willFill(form -> ((TextField) form.lookup("#address")).setText("demo:stv0502"));

        click("Choose a port or camera…");

        Fx.until(() -> context.place().get() == Place.WORKSHOP);
        assertThat(Stream.of("#go-camera", "#go-library", "#go-live", "#go-sounds")
                        .filter(this::shows))
                .containsExactly("#go-library", "#go-sounds");
    }

    @Test
    void anUnsavedBankCanBeSavedOnceACameraWithoutSoundsIsConnected() {
        click("#go-sounds");
        click("Use the buzzer");
        click("#go-camera");
        dialogs.willFill(form -> ((TextField) form.lookup("#address")).setText("demo:cpia"));
        click("Choose a port or camera…");
        Fx.until(() -> context.place().get() == Place.LIVE);

        Path bank = home.resolve("mine.dcbank");
        dialogs.willChoose(bank);
        click("#go-sounds");
        click("Save");

        Fx.until(() -> Files.exists(bank));
    }

    @Test
    void everyControlOnEveryScreenHasANameForScreenReaders() {
        for (Place place : Place.values()) {
            Fx.run(() -> context.place().set(place));
            find(".sidebar", Node.class);
            Fx.run(() -> assertThat(robot.lookup((Node node) -> node instanceof ButtonBase button
                                    && node.isFocusTraversable()
                                    && Objects.toString(button.getText(), "").isEmpty()
                                    && Objects.toString(button.getAccessibleText(), "")
                                            .isEmpty())
                            .queryAll())
                    .as(place.name())
                    .isEmpty());
        }
    }
}
