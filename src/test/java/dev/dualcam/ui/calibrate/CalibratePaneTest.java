package dev.dualcam.ui.calibrate;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Studio;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CalibratePaneTest extends WindowTest {
    private final AtomicBoolean closed = new AtomicBoolean();
    private Roll roll;
    private CalibratePane pane;

    @BeforeEach
    void open() throws IOException {
        roll = Studio.QCIF.roll(context.library(), RollCamera.UNKNOWN);
        pane = show(given -> new CalibratePane(given, roll, () -> closed.set(true)));
        Fx.run(pane::shown);
    }

    @Test
    void aChartIsMarkedSavedAndAdoptedByMouse() throws IOException {
        Path developed = roll.folder().resolve("0003.jpg");
        byte[] before = Files.readAllBytes(developed);
        click("Colour chart");
        dialogs.willChoose(developed);
        click("From another roll or file…");

        for (double[] corner : new double[][] {{0.19, 0.27}, {0.81, 0.73}, {0.81, 0.27}, {0.19, 0.73}}) {
            click(".spot-overlay", corner[0], corner[1]);
        }
        find("Colour error", Node.class);
        assertThat(Fx.get(find("After this step", ImageView.class)::getImage)).isNotNull();
        click("Save profile");
        dialogs.willFill(form -> {});
        click("Use for this roll…");

        Fx.until(() -> notices().contains(roll.title() + " uses the camera's profile."));
        assertThat(roll.files().profile().matrix().measured()).isTrue();
        assertThat(Files.readAllBytes(developed)).isNotEqualTo(before);
    }

    @Test
    void theMenuExportsAProfileStartsFromItAndGoesBackToTheDefault() {
        Path file = home.resolve("mine.json");
        robot.type(KeyCode.HOME, KeyCode.ENTER);
        find("After this step", ImageView.class);
        dialogs.willChoose(file);
        choose("Export the profile…");
        find("The profile is in " + file + ".", Node.class);
        click("Drop this picture");
        Fx.until(() -> pane.unfinishedWork().isEmpty());

        dialogs.willChoose(file);
        choose("Start from a profile file…");
        click("Save profile");
        await().until(() -> stored().blackCode().measured());
        Fx.until(() -> pane.unfinishedWork().isEmpty());

        choose("Start from the default");
        click("Save profile");
        await().until(() -> stored().equals(SensorProfile.DEFAULT));
    }

    @Test
    void theKeyboardChoosesAPictureAndLeavingAsksFirst() {
        robot.type(KeyCode.END, KeyCode.ENTER);
        find("This picture cannot be used.", Node.class);
        click("Drop this picture");
        Fx.until(find("Pictures to measure from", Node.class)::isFocused);

        robot.type(KeyCode.HOME, KeyCode.ENTER);
        find("Before this step", ImageView.class);
        robot.type(KeyCode.ESCAPE);
        await().until(() -> dialogs.asked().contains("Leave without saving?"));
        assertThat(closed).isFalse();

        dialogs.willConfirm();
        robot.type(KeyCode.ESCAPE);
        await().untilTrue(closed);
    }

    private void choose(String line) {
        click("More");
        clickLine(line);
    }

    private SensorProfile stored() {
        return Fx.get(context::library).profileFor(RollCamera.UNKNOWN);
    }
}
