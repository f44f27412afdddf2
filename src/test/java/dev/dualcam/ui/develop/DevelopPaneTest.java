package dev.dualcam.ui.develop;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.ToneCurve;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.Node;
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
        roll = DevelopRolls.make(context);
    }

    private DevelopPane open() {
        DevelopPane pane =
                show(given -> new DevelopPane(given, roll, roll.items().get(0), roll.items()));
        awaitPreview(image -> true);
        Fx.run(pane::shown);
        return pane;
    }

    private void awaitPreview(Predicate<Image> wanted) {
        ImageView view = find("Preview of the developed picture", ImageView.class);
        Fx.until(() -> view.getImage() != null && wanted.test(view.getImage()));
    }

    private void awaitSaved(int number, Predicate<DevelopSettings> wanted) {
        await().until(() -> wanted.test(DevelopRolls.stored(roll, number)));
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
        byte[] original = roll.files().bytes(roll.items().get(0).first());
        open();

        slide("#saturation_percent", 0);

        awaitPreview(DevelopPaneTest::colourless);
        awaitSaved(1, saved -> saved.get(Adjustment.SATURATION_PERCENT) == 0);
        await().until(() -> Charts.chroma(
                        ImageDecoder.read(roll.folder().resolve("0001.jpg")).pixel(20, 30))
                < 3);
        assertThat(roll.files().bytes(roll.items().get(0).first())).isEqualTo(original);

        click("Before");
        awaitPreview(image -> !colourless(image));
    }

    @Test
    void aCropIsDrawnOnThePictureAsItIsShown() {
        open();
        click("Rotate right");
        awaitPreview(image -> image.getWidth() == 144);
        click("Crop and straighten");

        drag(0.1, 0.1, 0.5, 0.3);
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

        click(".spot-overlay", 0.62, 0.75);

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
    void undoAndRedoWorkByButtonAndByKey() {
        open();
        slide("#warmth", 40);
        click("S-curve");
        click("Reset");

        click("Undo");
        awaitSaved(1, saved -> saved.curve() == ToneCurve.S_CURVE);
        robot.push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        Fx.until(find("Undo", Node.class)::isDisabled);
        assertThat(find("#warmth", Slider.class).getValue()).isZero();
        awaitSaved(1, DevelopSettings.DEFAULT::equals);

        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        awaitSaved(1, DevelopSettings.DEFAULT.with(Adjustment.WARMTH, 40)::equals);
        click("Redo");
        awaitSaved(1, saved -> saved.curve() == ToneCurve.S_CURVE);
    }

    @Test
    void aHandleKeepsTheChosenShape() {
        open();
        click("Crop and straighten");
        click("Square");
        find("144 × 144", Label.class);

        drag(160 / 176.0, 1, 116 / 176.0, 0.5);
        find("100 × 100", Label.class);

        click("4:5");
        click("Turn the frame");
        find("112 × 89", Label.class);
        click("Remove crop");
        find("176 × 144", Label.class);
    }

    @Test
    void theKeyboardCropsAndStraightens() {
        open();

        robot.type(KeyCode.C).push(KeyCode.SHIFT, KeyCode.LEFT).push(KeyCode.SHIFT, KeyCode.LEFT);
        robot.type(KeyCode.RIGHT);
        find("168 × 144", Label.class);
        // From the frame: the shapes, two buttons and the slider.
        robot.type(KeyCode.TAB, 4).type(KeyCode.RIGHT, 3);
        find("+0.6°", Label.class);
        robot.type(KeyCode.ENTER);

        awaitPreview(image -> image.getWidth() == 168);
        awaitSaved(
                1,
                saved -> saved.geometry().straightenDegrees() == 0.6
                        && saved.geometry().crop().left() == 4 / 176.0);
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitSaved(1, saved -> saved.geometry().straightenDegrees() == 0);
    }

    @Test
    void aRetouchIsAnnouncedAndCanBeSetAside() throws IOException {
        DevelopRolls.retouch(roll);
        open();

        click("Use Dualcam's version");

        await().until(() -> !shows("Use Dualcam's version"));
        Roll now = Roll.open(roll.folder());
        assertThat(now.files().retouch(now.items().get(0))).isEmpty();
        assertThat(now.files().hasRetouch(now.items().get(0))).isTrue();
    }

    private void drag(double fromX, double fromY, double toX, double toY) {
        robot.robotContext().getMouseRobot().move(on(".crop-overlay", fromX, fromY));
        robot.press(MouseButton.PRIMARY).moveTo(on(".crop-overlay", toX, toY)).release(MouseButton.PRIMARY);
    }

    private Point2D on(String layer, double x, double y) {
        Pane overlay = find(layer, Pane.class);
        return Fx.get(() -> {
            overlay.getScene().getRoot().layout();
            return overlay.localToScreen(x * overlay.getWidth(), y * overlay.getHeight());
        });
    }
}
