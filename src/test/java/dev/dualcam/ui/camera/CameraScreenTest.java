package dev.dualcam.ui.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CameraScreenTest extends WindowTest {
    private final Desk desk = new Desk();
    private CameraConnector connector;

    @BeforeEach
    void open() {
        show(shown -> {
            connector = desk.connector(shown);
            shown.followLibrary();
            return new CameraScreen(shown, connector, new CameraHelp(shown, connector));
        });
    }

    @AfterEach
    void closeCamera() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void aRollIsNamedAndSavedFromTheKeyboardAndItsBadgesFollowTheLibrary() throws IOException {
        desk.plugIn(Desk.cameraWith(2, false));
        Button save = find("Save 2 pictures", Button.class);
        TextField name = find("#roll-name", TextField.class);
        Fx.run(() -> name.setText("x".repeat(101)));
        find("A roll's name can have at most 100 characters.", Label.class);
        assertThat(Fx.get(save::isDisabled)).isTrue();

        robot.type(KeyCode.F2).write("Zoo").type(KeyCode.ENTER);
        find("Everything here is in the library", Label.class);
        Roll roll = rolls().get(0);
        assertThat(roll.folder()).hasFileName("Zoo");

        Fx.get(() -> context.editor(roll)).delete(roll.items().subList(0, 1)).await();
        find("Picture 1, Recently deleted", Node.class);
        find("Picture 2, Saved", Node.class);

        PathUtils.deleteDirectory(roll.folder());
        find("Nothing here is saved yet", Label.class);
    }

    @Test
    void aCloserLookStepsChoosesAndLeavesTheRestOfTheChoiceAlone() throws IOException {
        desk.plugIn(Desk.cameraWith(3, false));
        Fx.until(() -> robot.lookup((Node node) -> node instanceof ImageView view && view.getImage() != null)
                        .queryAll()
                        .size()
                == 3);

        doubleClick("Picture 2");
        find("2 of 3 · Not saved yet", Label.class);
        FittedImage image = find("#closer-look", FittedImage.class);
        Fx.until(() -> image.image().get() != null && image.image().get().getWidth() >= 352);
        click("Previous");
        find("1 of 3 · Not saved yet", Label.class);
        robot.type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.ESCAPE);
        find("Save 1 picture", Button.class);

        robot.type(KeyCode.ENTER).push(KeyCode.SHORTCUT, KeyCode.S);
        find("3 of 3 · In the library", Label.class);
        Fx.until(() -> context.jobs().running().isEmpty());
        assertThat(rolls().get(0).items()).extracting(Item::number).containsExactly(3);
    }

    @Test
    void recoveryShowsWhatIsNewAndSavesWhatStaysTicked() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(1, false);
        Rolls.save(Fx.get(context::library), camera);
        camera.takePictures(2).body().clear();
        desk.plugIn(camera);

        click("Recover deleted pictures…");
        find("Found 3 pictures, 2 not in the library", Label.class);
        find("Recover 2 pictures", Button.class);
        robot.type(KeyCode.ESCAPE, KeyCode.ESCAPE);

        click("Recover deleted pictures…");
        click("Show saved ones too");
        find("Picture 1, Saved", Node.class);
        click("Picture 2");
        click("Recover 1 picture");
        find("Recovered 1 picture.", Node.class);
        find("The camera is empty", Label.class);
        assertThat(rolls()).hasSize(2).allMatch(roll -> roll.items().size() == 1);
    }

    @Test
    void aBusyCameraIsSaidToBeAndASaveWaitsForIt() {
        Stv0680Emulator camera = Desk.cameraWith(1, false);
        desk.plugIn(camera);
        find("Save 1 picture", Button.class);

        camera.body().setOccupied(true);
        find(".banner", Node.class);
        click("Save 1 picture");
        camera.body().setOccupied(false);

        find("All saved", Button.class);
        assertThat(shows(".banner")).isFalse();
    }

    private List<Roll> rolls() throws IOException {
        return Fx.get(context::library).scan().rolls();
    }
}
