package dev.dualcam.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Threads;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.CpiaFamily;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;

class ShellTest extends WindowTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    private volatile Place unsavedIn;

    @BeforeEach
    void open() {
        showShell(() -> new Shell(context, Recording::new));
    }

    @Test
    void buildsEachScreenOnceAndOnlyWhenItIsWanted() {
        click("Library");
        find("LIBRARY screen", Label.class);
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        find("CAMERA screen", Label.class);

        assertThat(events)
                .containsExactly(
                        "built CAMERA",
                        "shown CAMERA",
                        "hidden CAMERA",
                        "built LIBRARY",
                        "shown LIBRARY",
                        "hidden LIBRARY",
                        "shown CAMERA");
    }

    @Test
    void showsAJobUntilCancelStopsIt() {
        Fx.run(() -> context.jobs()
                .run(
                        "Counting",
                        progress -> {
                            progress.step("Sheep");
                            while (true) {
                                progress.update(0.5);
                                progress.checkCancelled();
                                Threads.pause(Duration.ofMillis(20));
                            }
                        },
                        never -> {}));
        find("Sheep", Label.class);

        click("Cancel");

        Fx.until(() -> !shows("Counting"));
        assertThat(notices()).isEmpty();
    }

    @Test
    void showsAFailureUntilItIsDismissed() {
        context.notices().failure(new BadInputException("That is no picture."));
        find("That is no picture.", Node.class);

        click("Dismiss");

        Fx.until(() -> !shows("That is no picture."));
        assertThat(notices()).isEmpty();
    }

    @Test
    void noticesCoverNoPartOfTheScreenHoweverLongOrMany() {
        for (int i = 0; i < 5; i++) {
            context.notices().warning(("Warning " + i + " goes on.\n").repeat(200));
        }

        Node bar = find(".notice-bar", Node.class);
        Node screen = find(".empty-state", Node.class);
        Fx.run(() -> {
            Bounds notice = bar.localToScene(bar.getLayoutBounds());
            assertThat(screen.localToScene(screen.getLayoutBounds()).getMaxY()).isLessThanOrEqualTo(notice.getMinY());
            assertThat(notice.getMaxY()).isEqualTo(640);
            assertThat(notice.getHeight()).isLessThan(80);
        });
        click("4 more");
        find("Warning 3 goes on.\nWarning 3 goes on.", Node.class);
        click("Read all");
        assertThat(dialogs.asked()).containsExactly("The whole message");
    }

    @Test
    void undoAnswersToItsButtonAndToTheKeyboard() {
        context.notices().warning("Mind this.");
        context.notices().undoable("Deleted one.", () -> events.add("undone 1"));
        click("Undo");
        context.notices().undoable("Deleted two.", () -> events.add("undone 2"));
        find("Deleted two.", Node.class);
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        context.notices().undoable("Deleted three.", () -> events.add("undone 3"));
        click("Library");
        robot.type(KeyCode.F6, KeyCode.SPACE);

        Fx.eventually(() -> assertThat(events).contains("undone 1", "undone 2", "undone 3"));
        assertThat(notices()).containsExactly("Mind this.");
        robot.type(KeyCode.F6, KeyCode.ESCAPE);
        Fx.until(() ->
                notices().isEmpty() && stage.getScene().getFocusOwner().getId().equals("go-library"));
    }

    @Test
    void aScreenWithUnsavedWorkStaysWhateverCameraComes() throws IOException {
        unsavedIn = Place.CAMERA;
        click("Library");
        connect(new CameraSession(CameraAddress.demo("cpia"), new CpiaFamily().openDemo("cpia", Trace.NONE)));
        assertThat(shows("#go-camera")).isTrue();

        unsavedIn = null;
        click("Live");
        Fx.until(() -> !shows("#go-camera"));
    }

    @Test
    void asksBeforeQuittingWhileAChangeCannotBeWrittenAndWritesItOnceItCan() throws IOException {
        Path obstacle = Files.createDirectory(home.resolve("settings.json"));
        Fx.run(() -> context.settings().update(all -> all.with(all.camera().withSaveOnPlugIn(true))));
        Fx.until(() -> !notices().isEmpty());

        Fx.run(() -> shell.requestClose(() -> events.add("quit")));
        Fx.until(() -> dialogs.asked().contains("Some changes could not be saved"));
        assertThat(events).endsWith("shown CAMERA");

        assertThat(home.resolve("settings-damaged-1.json")).doesNotExist();

        Files.delete(obstacle);
        Fx.run(() -> shell.requestClose(() -> events.add("quit")));
        Fx.until(() -> events.contains("quit"));
        assertThat(new SettingsFile(AppFolders.under(home))
                        .load()
                        .settings()
                        .camera()
                        .saveOnPlugIn())
                .isTrue();
    }

    private final class Recording implements Screen {
        private final Place place;
        private final Node view;

        Recording(Place place) {
            this.place = place;
            this.view = new EmptyState(Feather.BOX, place + " screen", "");
            events.add("built " + place);
        }

        @Override
        public Node view() {
            return view;
        }

        @Override
        public Optional<String> unfinishedWork() {
            return place == unsavedIn ? Optional.of("Unsaved.") : Optional.empty();
        }

        @Override
        public void shown() {
            events.add("shown " + place);
        }

        @Override
        public void hidden() {
            events.add("hidden " + place);
        }
    }
}
