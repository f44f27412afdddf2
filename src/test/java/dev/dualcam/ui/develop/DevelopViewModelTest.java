package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopRolls.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.ToneCurve;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Picture;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DevelopViewModelTest extends ModelTest {
    private static final Dial WARMTH = Dial.of(Adjustment.WARMTH);

    private Roll roll;
    private DevelopViewModel model;

    @BeforeEach
    void openARoll() throws IOException {
        roll = DevelopRolls.make(context);
        open();
    }

    private void open() {
        model = new DevelopViewModel(context, roll, roll.items().get(0), roll.items());
        settle();
    }

    private void pause() {
        scheduler.advance(PictureEdits.PAUSE_BEFORE_SAVING);
        settle();
    }

    private DevelopSettings settings() {
        return model.settings().getValue();
    }

    private Path shownFile() throws IOException {
        Roll now = Roll.open(roll.folder());
        return now.files().shownFile(now.items().get(0)).orElseThrow();
    }

    private static String size(Picture picture) {
        return picture.width() + " x " + picture.height();
    }

    @Test
    void aRunOfOneControlIsOneStepAndANewEditEndsTheRedos() throws IOException {
        model.turn(WARMTH, 10);
        model.turn(WARMTH, 20);
        model.edits.history.endStep();
        model.turn(WARMTH, 30);
        model.changeGeometry(Geometry::flipped);
        model.reset();

        List<String> states = new ArrayList<>();
        while (!model.edits.history.nothingToUndo().getValue()) {
            model.edits.undo();
            states.add(
                    settings().get(Adjustment.WARMTH) + (settings().geometry().mirrored() ? " mirrored" : ""));
        }
        assertThat(states).containsExactly("30 mirrored", "30", "20", "0");

        model.edits.redo();
        pause();
        assertThat(stored(roll, 1).get(Adjustment.WARMTH)).isEqualTo(20);

        model.turn(WARMTH, -5);
        assertThat(model.edits.history.nothingToRedo().getValue()).isTrue();
    }

    @Test
    void aDragThatEndsWhereItBeganLeavesNoStep() {
        model.turn(WARMTH, 10);
        model.turn(WARMTH, 0);

        assertThat(model.edits.history.nothingToUndo().getValue()).isTrue();
    }

    @Test
    void aDragDevelopsOnlyItsFirstAndLastPreviews() {
        List<Picture> previews = new ArrayList<>();
        model.preview().subscribe((before, shown) -> previews.add(shown.orElseThrow()));

        for (int warmth = 1; warmth <= 50; warmth++) {
            model.turn(WARMTH, warmth);
        }
        settle();

        assertThat(previews).hasSize(2);
    }

    @Test
    void copyingToTheSelectionIsAStepAndLeavesGeometryAlone() throws IOException {
        model.turn(WARMTH, 40);
        model.turn(Dial.STRAIGHTEN, 25);
        model.applyToSelection();
        settle();
        assertThat(stored(roll, 2)).isEqualTo(DevelopSettings.DEFAULT.with(Adjustment.WARMTH, 40));

        model.edits.undo();
        pause();

        assertThat(stored(roll, 2)).isEqualTo(DevelopSettings.DEFAULT);
        assertThat(stored(roll, 1).geometry().straightenDegrees()).isEqualTo(2.5);
    }

    @Test
    void aShapeReachesTheFileAndIsKnownAgainAfterAnUndoOrOnReopening() throws IOException {
        model.cropping.aspect.set(Aspect.SQUARE);
        model.cropping.aspect.set(Aspect.SIXTEEN_BY_NINE);
        model.cropping.turnFrame();
        pause();
        assertThat(size(ImageDecoder.read(shownFile()))).isEqualTo("81 x 144");

        model.edits.undo();
        model.edits.undo();
        assertThat(model.cropping.aspect.get()).isEqualTo(Aspect.SQUARE);
        pause();

        open();
        assertThat(model.cropping.aspect.get()).isEqualTo(Aspect.SQUARE);
        assertThat(size(model.preview().getValue().orElseThrow())).isEqualTo("144 x 144");
    }

    @Test
    void anEditIsSavedWhenThePaneIsLeftAtOnce() throws IOException {
        model.turn(WARMTH, 15);
        model.edits.save();

        model = new DevelopViewModel(context, roll, roll.items().get(0), List.of());

        settle();
        assertThat(settings().get(Adjustment.WARMTH)).isEqualTo(15);
        assertThat(stored(roll, 1)).isEqualTo(settings());
    }

    @Test
    void aSliderNeverDestroysARetouchEvenOneMadeWhileThePaneIsOpen() throws IOException {
        byte[] painted = DevelopRolls.retouch(roll);

        model.turn(WARMTH, 30);
        pause();

        Path retouch = shownFile();
        assertThat(retouch).hasBinaryContent(painted);
        assertThat(model.edits.retouched().getValue()).isTrue();

        model.edits.setRetouchAside();
        settle();
        model.turn(WARMTH, 60);
        pause();

        assertThat(model.edits.retouched().getValue()).isFalse();
        assertThat(Files.readAllBytes(shownFile())).isNotEqualTo(painted);
        assertThat(retouch).hasBinaryContent(painted);
    }

    @Test
    void aMissingOriginalIsExplained() throws IOException {
        Files.delete(roll.files().file(roll.items().get(0).first()));

        open();

        assertThat(model.problem().getValue()).contains("0001.bin is missing");
    }

    @Test
    void whatAnotherWindowChangesIsKeptShownAndLeftAloneByUndo() throws IOException {
        DevelopSettings bright = DevelopSettings.DEFAULT.with(Adjustment.EXPOSURE_THIRDS, 6);
        new RollEditors()
                .of(context.library(), roll)
                .changeDevelop(roll.items().get(0), DevelopSettings.DEFAULT, bright)
                .await();

        model.turn(WARMTH, 10);
        pause();
        assertThat(stored(roll, 1))
                .isEqualTo(bright.with(Adjustment.WARMTH, 10))
                .isEqualTo(settings());

        model.edits.undo();
        pause();
        assertThat(stored(roll, 1)).isEqualTo(bright);

        new RollEditors()
                .of(context.library(), roll)
                .changeDevelop(roll.items().get(0), bright, bright.withCurve(ToneCurve.S_CURVE))
                .await();
        context.index().look();
        settle();
        assertThat(settings()).isEqualTo(bright.withCurve(ToneCurve.S_CURVE));
    }
}
