package dev.dualcam.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Threads;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;

class ShellTest extends WindowTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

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
        find("That is no picture.", Label.class);

        click("Dismiss");

        Fx.until(() -> !shows("That is no picture."));
        assertThat(notices()).isEmpty();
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
        public void shown() {
            events.add("shown " + place);
        }

        @Override
        public void hidden() {
            events.add("hidden " + place);
        }
    }
}
