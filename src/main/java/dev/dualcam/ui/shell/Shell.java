package dev.dualcam.ui.shell;

import dev.dualcam.common.Failures;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.RunningJob;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.ScreenSwitch;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The content of the window. It builds each screen when the user first goes there. */
public final class Shell {
    private static final Texts TEXTS = Texts.of(Shell.class);
    private static final Duration PATIENCE = Duration.ofMillis(300);

    private final ScreenContext context;
    private final ScreenSwitch<Place> screens;
    private final StackPane host = new StackPane();
    private final BorderPane root = new BorderPane();
    private final Sidebar sidebar;
    private final NoticeBar notices;
    private boolean closing;

    public Shell(ScreenContext context, Function<Place, Screen> builder) {
        this.context = context;
        this.screens = new ScreenSwitch<>(builder);
        context.settings().property().map(settings -> settings.window().theme()).subscribe(Theming::use);
        sidebar = new Sidebar(context, place -> screens.unfinishedWork().containsKey(place));
        notices = new NoticeBar(context);
        host.setMinSize(0, 0);
        root.setLeft(sidebar);
        root.setCenter(new VBox(Nodes.growing(host), notices, new JobBar(context.jobs())));

        Theming.attach(root, Shell.class, "shell.css");
        context.place().subscribe(place -> screens.show(place, host.getChildren()::setAll));
    }

    /** Puts the camera's card at the top of the sidebar. */
    public void setCard(Node card) {
        sidebar.getChildren().add(0, card);
    }

    public Scene scene(double width, double height) {
        Scene scene = new Scene(root, width, height);
        Theming.dress(scene);
        sidebar.addShortcuts(scene);
        notices.addShortcuts(scene);
        return scene;
    }

    /** Calls {@code quit} once every change is written. It asks first if anything would be interrupted or lost. */
    public void requestClose(Runnable quit) {
        if (closing) {
            return;
        }
        List<String> unfinished = new ArrayList<>();
        context.jobs().running().forEach(job -> unfinished.add(TEXTS.get("quit.job", job.title())));
        screens.unfinishedWork()
                .forEach((place, work) -> unfinished.add(TEXTS.get("quit.screen", TEXTS.of("place", place), work)));
        if (unfinished.isEmpty()
                || context.dialogs()
                        .confirm(TEXTS.get("quit.heading"), String.join("\n", unfinished), TEXTS.get("quit"))) {
            flushThen(quit);
        }
    }

    private void flushThen(Runnable quit) {
        closing = true;
        List.copyOf(context.jobs().running()).forEach(RunningJob::cancel);
        // A screen hands over its last edits as it is hidden.
        screens.hide();
        Job<Boolean> flushing = Job.start(context.tasks().writers(), progress -> {
            context.flush();
            return true;
        });
        Timer slow = context.tasks().timer(() -> context.notices().info(TEXTS.get("quit.saving")));
        slow.once(PATIENCE);
        context.tasks().watch(flushing, written -> quit.run(), failure -> {
            slow.stop();
            String message = TEXTS.get("unwritten.message", Failures.describe(failure));
            if (context.dialogs().confirm(TEXTS.get("unwritten.heading"), message, TEXTS.get("unwritten.quit"))) {
                quit.run();
            } else {
                closing = false;
                screens.show(context.place().get(), host.getChildren()::setAll);
            }
        });
    }

    public void close() {
        List.copyOf(context.jobs().running()).forEach(RunningJob::cancel);
        screens.close();
    }
}
