package dev.dualcam.ui.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.Studio;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Stage;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CalibrateViewModelTest extends ModelTest {
    private static final RollCamera PEN = new RollCamera("Pen", false, false, Map.of());

    private Roll roll;
    private CalibrateViewModel model;

    @BeforeEach
    void open() throws IOException {
        roll = Studio.QCIF.roll(context.library(), PEN);
        model = new CalibrateViewModel(context, roll);
        settle();
    }

    private void choose(Step step, int number) {
        model.step.set(step);
        model.choose(roll.item(number).orElseThrow());
        settle();
    }

    private Stage stage() {
        return model.shown().getValue().stage();
    }

    private SensorProfile proposed() {
        return model.profile.proposed().getValue();
    }

    @Test
    void aRefusedOrDroppedPictureLeavesTheOtherSteps() {
        choose(Step.COVERED_LENS, 1);
        SensorProfile fromTheDark = proposed();

        choose(Step.WHITE_SHEET, 3);
        assertThat(model.shown().getValue().refusal()).contains("not flat");
        assertThat(proposed()).isEqualTo(fromTheDark);

        choose(Step.WHITE_SHEET, 2);
        model.daylight.set(true);
        settle();
        assertThat(proposed().daylight().measured()).isTrue();

        model.leaveOut();
        settle();
        assertThat(stage()).isEqualTo(Stage.CHOOSING);
        assertThat(proposed()).isEqualTo(fromTheDark).isNotEqualTo(SensorProfile.DEFAULT);
    }

    @Test
    void aWrongMarkIsMendedByOneMore() {
        choose(Step.CHART, 3);
        model.mark(new Point(0.19, 0.27));
        model.mark(new Point(0.81, 0.27));
        model.mark(new Point(0.19, 0.73));
        assertThat(stage()).isEqualTo(Stage.MARKING);

        model.mark(new Point(0.5, 0.5));
        settle();
        assertThat(stage()).isEqualTo(Stage.REFUSED);

        model.mark(new Point(0.81, 0.73));
        settle();
        assertThat(stage()).isEqualTo(Stage.MEASURED);
    }

    @Test
    void onceSavedNewRollsOfThatModelKeepACopy() throws IOException {
        choose(Step.WHITE_SHEET, 2);
        assertThat(context.library().profileFor(PEN)).isEqualTo(SensorProfile.DEFAULT);

        model.profile.save();
        settle();

        assertThat(model.profile.unsaved().get()).isFalse();
        assertThat(Studio.QCIF.roll(context.library(), PEN).files().profile()).isEqualTo(proposed());
        assertThat(Studio.QCIF
                        .roll(context.library(), RollCamera.UNKNOWN)
                        .files()
                        .profile())
                .isEqualTo(SensorProfile.DEFAULT);
        assertThat(roll.files().profile()).isEqualTo(SensorProfile.DEFAULT);
    }

    @Test
    void aProfileIsPassedOnAsAFileAndGivenUp() {
        choose(Step.WHITE_SHEET, 2);
        SensorProfile measured = proposed();
        dialogs.willChoose(home.resolve("mine.json"));
        model.profile.export();
        model.leaveOut();
        settle();

        dialogs.willChoose(home.resolve("mine.json"));
        model.profile.startFromFile();
        settle();
        model.profile.save();
        settle();
        assertThat(context.library().profileFor(PEN)).isEqualTo(measured).isNotEqualTo(SensorProfile.DEFAULT);

        model.profile.startFromDefault();
        settle();
        model.profile.save();
        settle();
        assertThat(context.library().profileFor(PEN)).isEqualTo(SensorProfile.DEFAULT);
    }

    @Test
    void aPictureFromAnotherCameraIsRefused() throws IOException {
        dialogs.willChoose(
                Studio.QCIF.roll(context.library(), RollCamera.UNKNOWN).folder().resolve("0001.jpg"));

        model.chooseFile();
        settle();

        assertThat(stage()).isEqualTo(Stage.CHOOSING);
        assertThat(notices()).singleElement().asString().contains("taken by another camera");
    }
}
