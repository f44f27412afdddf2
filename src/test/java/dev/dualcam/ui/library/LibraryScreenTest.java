package dev.dualcam.ui.library;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.export.SmallRolls;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class LibraryScreenTest extends WindowTest {
    private Roll roll;

    @BeforeEach
    void open() throws Exception {
        roll = SmallRolls.save(Fx.get(context::library), 3, false);
        show(given -> new LibraryScreen(given));
    }

    @Test
    void arrowKeysGoThroughTheRollAndEscapeComesBack() {
        click("0001.jpg");
        robot.type(KeyCode.ENTER);
        find("176 × 144", Label.class);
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
        find("176 × 144", Label.class);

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
        robot.type(KeyCode.D);
        find("Before", Node.class);
    }

    @Test
    void theDevelopPanesKeysWorkAsSoonAsItFirstOpens() {
        click("0002.jpg");
        robot.type(KeyCode.D);
        find("Before", Node.class);

        robot.type(KeyCode.C);

        find("Square", Node.class);
    }

    @Test
    void aMissingItemIsMarkedAndExplainedInTheViewer() throws Exception {
        Files.delete(roll.folder().resolve("raw/0002.bin"));
        Files.delete(roll.folder().resolve("0002.jpg"));
        Files.writeString(roll.folder().resolve("raw/0003.bin"), "cut short");
        context.libraryChanged().fire();
        find("0003.jpg, Damaged", Node.class);
        click("0002.jpg, No original");
        robot.type(KeyCode.ENTER);

        find("Cannot show this picture", Label.class);
        choose("Show in folder");
        await().until(() -> dialogs.opened().equals(List.of(roll.folder().toUri())));
    }

    @Test
    void deletesByKeyUndoesRestoresAndEmpties() {
        click("0002.jpg");
        robot.type(KeyCode.DELETE);
        find("Recently deleted, 1 picture", Node.class);
        click("Undo");
        find("Recently deleted, Empty", Node.class);

        click("0002.jpg");
        robot.press(KeyCode.SHIFT).type(KeyCode.RIGHT).release(KeyCode.SHIFT);
        robot.push(KeyCode.SHIFT, KeyCode.F10);
        clickLine("Delete");
        click("Recently deleted, 2 pictures");
        click("0003.jpg");
        click("Restore");
        find("All rolls, 2 pictures", Node.class);

        dialogs.willConfirm();
        click("Empty…");
        find("Deleted 1 item for good.", Node.class);
        assertThat(roll.folder().resolve("raw").toFile().list()).containsExactlyInAnyOrder("0001.bin", "0003.bin");
    }

    @Test
    void renamesARollByKeyThenDeletesItAndUndoes() {
        click(Shelf.dateOf(roll) + ", 3 pictures");
        answer("rename", "   ");
        robot.type(KeyCode.F2);
        answer("rename", "Zoo: day 1");
        robot.type(KeyCode.F2);
        find("Zoo: day 1, 3 pictures", Node.class);
        assertThat(dialogs.asked()).hasSize(2);

        robot.type(KeyCode.DELETE);
        find("No pictures", Label.class);
        click("Undo");
        click("Zoo: day 1, 3 pictures");
        find("0001.jpg", Node.class);
    }

    @Test
    void aCaptionAndAFavouriteAreShownAndFound() {
        click("0003.jpg");
        answer("caption", "Café by the sea");
        robot.type(KeyCode.F2);
        find("Café by the sea, selected", Node.class);
        robot.type(KeyCode.HOME, KeyCode.F);
        find("0001.jpg, favourite, selected", Node.class);

        robot.push(KeyCode.SHORTCUT, KeyCode.F).write("cafe");
        find("Found 1 picture", Label.class);
        find(".grid-heading", Node.class);
        assertThat(shows("Café by the sea")).isTrue();
        assertThat(shows("0002.jpg")).isFalse();

        click("Show only favourites");
        click("Show everything");
        find("0002.jpg", Node.class);
    }

    @Test
    void theViewerSetsAFavouriteAndACaptionAndDeletes() {
        click("0001.jpg");
        robot.type(KeyCode.ENTER);
        click("Favourite");
        answer("caption", "First");
        click("Add a caption…");
        Label title = find(".page-title", Label.class);
        Fx.until(() -> title.getText().equals("First"));

        robot.type(KeyCode.RIGHT, KeyCode.DELETE);
        find("2 of 2 · " + Shelf.dateOf(roll), Label.class);
        robot.type(KeyCode.ESCAPE);
        find("First, favourite", Node.class);
    }

    @Test
    void aNewDateReachesTheExifAndDevelopAgainMakesALostFile() throws IOException {
        answer("date", "24 Dec 2001 18:30");
        choose("Change the roll's date…");
        find("24 Dec 2001, 18:30, 3 pictures", Node.class);
        Files.delete(roll.folder().resolve("0002.jpg"));

        dialogs.willConfirm();
        choose("Develop again…");

        find("Developed “24 Dec 2001, 18:30” again.", Node.class);
        for (String name : List.of("0001.jpg", "0002.jpg")) {
            assertThat(roll.folder().resolve(name))
                    .content(StandardCharsets.ISO_8859_1)
                    .contains("2001:12:24 18:30:00");
        }
    }

    @Test
    void theRollsMenuLeadsToTheCamerasProfileAndItsCalibration() {
        choose("Use the camera's profile…");
        Fx.eventually(() -> assertThat(notices()).singleElement().asString().endsWith("has not been calibrated yet."));

        choose("Calibrate this camera…");
        find("Calibrate the camera", Label.class);
        click("Back to the roll");
        find("0001.jpg", Node.class);
    }

    @Test
    void exportsAtATypedSizeOnceThatIsValid() throws IOException {
        Path out = Files.createDirectory(home.resolve("out"));
        click("0002.jpg");
        for (String pixels : List.of("9", "88")) {
            dialogs.willFill(form -> {
                ((ComboBox<?>) form.lookup("#size")).getSelectionModel().selectLast();
                ((TextField) form.lookup("#pixels")).setText(pixels);
            });
        }
        dialogs.willChoose(out);

        robot.push(KeyCode.SHORTCUT, KeyCode.E);
        click("Export…");

        find("Exported 1 picture.", Node.class);
        assertThat(dialogs.asked()).containsExactly("Export 1 picture", "Export 1 picture", "Export to");
        assertThat(ImageDecoder.read(out.resolve("0002.jpg")).height()).isEqualTo(72);
    }

    @Test
    void whatTheDefaultProgramSavesAppearsByItselfAndCanBeSetAside() throws IOException {
        Fx.run(context::followLibrary);
        click("0002.jpg");
        dialogs.willFill(form -> {});
        choose("Open with…");
        Path file = roll.folder().resolve("0002.jpg");
        Fx.until(() -> dialogs.opened().equals(List.of(file.toUri())));

        SmallRolls.paint(file);
        click("0002.jpg, Retouched, selected");
        robot.type(KeyCode.ENTER);
        find("120 × 60", Label.class);

        click("Use Dualcam's version");
        find("176 × 144", Label.class);
        click("Use the retouch");
        find("120 × 60", Label.class);
        assertThat(Fx.get(find(".page-title", Label.class)::getText)).isEqualTo("0002.jpg");
    }

    @Test
    void aRetouchedClipPlaysAsItIsUntilItIsSetAside() throws IOException {
        Roll clips = SmallRolls.save(context.editors(), Fx.get(context::library), 0, true);
        Roll longer = SmallRolls.recording(new Library(home.resolve("elsewhere")), Fx.get(context::editors));
        Files.write(
                clips.folder().resolve("0001-clip.avi"),
                Files.readAllBytes(longer.files().file(longer.items().get(0).first())));
        context.index().look();
        click("0001-clip.avi");
        robot.type(KeyCode.ENTER);
        find("Frame 1 of 10 · 1.0 s", Label.class);
        assertThat(shows("Start here")).isFalse();

        click("Use Dualcam's version");
        find("Frame 1 of 3 · 0.2 s", Label.class);
        find("Start here", Node.class);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the stand-in editor is a shell script")
    void aChosenProgramIsRemembered() throws IOException {
        Path program = Files.writeString(home.resolve("paint"), "#!/bin/sh\necho \"$1\" >> \"$0.heard\"\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        click("0001.jpg");
        answer("program", program.toString());

        choose("Open with…");
        click("0003.jpg");
        choose("Open in paint");

        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(Files.readAllLines(home.resolve("paint.heard")))
                        .containsExactlyInAnyOrder(
                                roll.folder().resolve("0001.jpg").toString(),
                                roll.folder().resolve("0003.jpg").toString()));
    }

    @Test
    void copiesThePicturesFileAndPixels() {
        click("0002.jpg");

        robot.push(KeyCode.SHORTCUT, KeyCode.C);

        find("Copied 1 picture.", Node.class);
        Fx.run(() -> {
            assertThat(Clipboard.getSystemClipboard().getFiles())
                    .containsExactly(roll.folder().resolve("0002.jpg").toFile());
            assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue();
        });
    }

    private void answer(String fieldId, String text) {
        dialogs.willFill(form -> ((TextField) form.lookup("#" + fieldId)).setText(text));
    }

    /** Opens the menu of the page on show, and clicks a line. */
    private void choose(String line) {
        click("More actions");
        clickLine(line);
    }
}
