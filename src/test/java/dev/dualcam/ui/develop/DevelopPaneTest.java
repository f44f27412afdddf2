package dev.dualcam.ui.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollWriter;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DevelopPaneTest extends WindowTest {
    private Roll roll;

    @BeforeEach
    void makeARoll() throws IOException {
        try (RollWriter writer = context.library().newRoll(Manifest.Origin.LIVE, Samples.CAMERA)) {
            writer.add(Samples.entry(Charts.chart(178, 146)));
            writer.add(Samples.entry(Charts.flat(178, 146, 90, 140, 90)));
            roll = RollDeveloper.developAndFinish(writer, RollOutput.DEFAULT, Progress.NONE);
        }
    }

    private DevelopPane open() {
        DevelopPane pane =
                show(given -> new DevelopPane(given, roll, roll.items().get(0), roll.items()));
        awaitPreview(image -> true);
        return pane;
    }

    private void awaitPreview(Predicate<Image> wanted) {
        ImageView view = find("Preview of the developed picture", ImageView.class);
        Fx.until(() -> view.getImage() != null && wanted.test(view.getImage()));
    }

    private void awaitSaved(int number, Predicate<DevelopSettings> wanted) {
        await().until(() -> wanted.test(
                RollDeveloper.settings(Roll.open(roll.folder()).item(number).orElseThrow())));
    }

    private static boolean colourless(Image image) {
        return Charts.chroma(image.getPixelReader().getArgb(20, 30)) == 0;
    }

    private void slide(String id, double value) {
        Slider slider = find(id, Slider.class);
        Fx.run(() -> slider.setValue(value));
    }

    @Test
    void aSliderChangesThePreviewTheRollAndTheFileButNotTheOriginal() throws IOException {
        byte[] original = roll.bytes(roll.items().get(0).first());
        open();

        slide("#saturation_percent", 0);

        awaitPreview(DevelopPaneTest::colourless);
        awaitSaved(1, saved -> saved.get(Adjustment.SATURATION_PERCENT) == 0);
        await().until(() -> Charts.chroma(
                        ImageDecoder.read(roll.folder().resolve("0001.jpg")).pixel(20, 30))
                < 3);
        assertThat(roll.bytes(roll.items().get(0).first())).isEqualTo(original);

        click("Before");
        awaitPreview(image -> !colourless(image));
    }

    @Test
    void aCropIsDrawnOnThePictureAsItIsShown() {
        open();
        click("Rotate right");
        awaitPreview(image -> image.getWidth() == 144);
        click("Crop");

        robot.moveTo(onOverlay(0.1, 0.1))
                .press(MouseButton.PRIMARY)
                .moveTo(onOverlay(0.5, 0.3))
                .release(MouseButton.PRIMARY);
        robot.type(KeyCode.ENTER);

        awaitPreview(
                image -> Math.abs(image.getWidth() - 0.4 * 144) < 2 && Math.abs(image.getHeight() - 0.2 * 176) < 2);
        // After a quarter turn clockwise, the top left was the bottom left.
        awaitSaved(
                1,
                saved -> saved.geometry().crop().right() < 0.35
                        && saved.geometry().crop().top() > 0.45);
    }

    @Test
    void clickingAGreySetsTheGainsThatUndoTheCast() {
        open();
        click("Pick a grey");

        robot.clickOn(onOverlay(0.62, 0.75));

        awaitSaved(
                1,
                saved -> Math.abs(saved.whiteBalance().redGain() - 1 / 0.9) < 0.02
                        && Math.abs(saved.whiteBalance().blueGain() - 1 / 0.75) < 0.02);
        assertThat(shows("Picked grey")).isTrue();
    }

    @Test
    void theSelectionGetsTheEditsButNotTheRotationAndThatCanBeUndone() {
        open();
        slide("#exposure_thirds", 2);
        click("Mirror");

        click("Apply to 1 other");

        awaitSaved(2, DevelopSettings.DEFAULT.with(Adjustment.EXPOSURE_THIRDS, 2)::equals);
        click("Undo");
        awaitSaved(2, DevelopSettings.DEFAULT::equals);
    }

    @Test
    void resetCanBeUndone() {
        open();
        slide("#warmth", 40);
        awaitSaved(1, saved -> saved.get(Adjustment.WARMTH) == 40);

        click("Reset");
        awaitSaved(1, DevelopSettings.DEFAULT::equals);

        click("Undo");
        awaitSaved(1, saved -> saved.get(Adjustment.WARMTH) == 40);
    }

    @Test
    void aMissingOriginalIsExplained() throws IOException {
        Files.delete(roll.file(roll.items().get(0).first()));

        show(given -> new DevelopPane(given, roll, roll.items().get(0), List.of()));

        Label problem = find(".problem", Label.class);
        Fx.until(() -> problem.getText().contains("0001.bin is missing"));
    }

    private Point2D onOverlay(double x, double y) {
        Pane overlay = find(".tool-overlay", Pane.class);
        return Fx.get(() -> {
            overlay.getScene().getRoot().layout();
            return overlay.localToScreen(x * overlay.getWidth(), y * overlay.getHeight());
        });
    }
}
