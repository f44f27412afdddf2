package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.dualcam.library.Roll;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.WindowTest;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LibraryScreenTest extends WindowTest {
    private Roll roll;

    @BeforeEach
    void open() throws Exception {
        roll = Rolls.save(Fx.get(context::library), Desk.cameraWith(3, false));
        show(given -> new LibraryScreen(given, new RollCache()));
    }

    @Test
    void arrowKeysGoThroughTheRollAndEscapeComesBack() {
        click("0001.jpg");
        robot.type(KeyCode.ENTER);
        find("352 × 288", Label.class);
        find(roll.items().get(0).exposure().coarse() + " lines", Label.class);

        robot.type(KeyCode.RIGHT, 3);
        Label title = find(".page-title", Label.class);
        Fx.eventually(() -> assertThat(title.getText()).isEqualTo("0003.jpg"));
        robot.type(KeyCode.LEFT, KeyCode.ESCAPE);

        find("0002.jpg, selected", Node.class);
    }

    @Test
    void zoomsByButtonAndKey() {
        click("0001.jpg");
        robot.type(KeyCode.ENTER);
        find("352 × 288", Label.class);

        click("Actual size");
        find("Zoom 100%", Label.class);
        robot.type(KeyCode.EQUALS, 2);

        find("Zoom 225%", Label.class);
    }

    @Test
    void developOpensOnThePictureAndEscapeLeavesIt() {
        click("0002.jpg");
        click("Develop");
        find("Before", Node.class);

        robot.type(KeyCode.ESCAPE);

        find("0002.jpg, selected", Node.class);
    }

    @Test
    void aMissingOriginalIsExplainedInTheViewer() throws Exception {
        Files.delete(roll.folder().resolve("raw/0002.bin"));

        click("0002.jpg");
        robot.type(KeyCode.ENTER);

        find("Cannot show this picture", Label.class);
        click("Show in folder");
        await().until(() -> dialogs.opened().equals(List.of(roll.folder().toUri())));
    }

    @Test
    void copiesThePicturesFileAndPixels() {
        click("0002.jpg");

        robot.push(KeyCode.SHORTCUT, KeyCode.C);

        find("Copied 1 picture.", Label.class);
        Fx.run(() -> {
            assertThat(Clipboard.getSystemClipboard().getFiles())
                    .containsExactly(roll.folder().resolve("0002.jpg").toFile());
            assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue();
        });
    }
}
