package dev.dualcam.ui.shell;

import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.RunningJob;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.ScreenSwitch;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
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
    private final ScreenContext context;
    private final ScreenSwitch<Place> screens;
    private final StackPane host = new StackPane();
    private final BorderPane root = new BorderPane();
    private final Sidebar sidebar;

    public Shell(ScreenContext context, Function<Place, Screen> builder) {
        this.context = context;
        this.screens = new ScreenSwitch<>(builder);
        context.settings().property().map(settings -> settings.window().theme()).subscribe(Theming::use);
        sidebar = new Sidebar(context);
        host.setMinSize(0, 0);
        StackPane layers = new StackPane(host, new NoticeStack(context.notices()));
        layers.setMinSize(0, 0);
        root.setLeft(sidebar);
        root.setCenter(new VBox(Nodes.growing(layers), new JobBar(context.jobs())));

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
        return scene;
    }

    /** Asks first if closing would interrupt something. */
    public boolean mayClose() {
        Texts texts = Texts.of(Shell.class);
        List<String> unfinished = new ArrayList<>();
        context.jobs().running().forEach(job -> unfinished.add(texts.get("quit.job", job.title())));
        unfinished.addAll(screens.unfinishedWork());
        return unfinished.isEmpty()
                || context.dialogs()
                        .confirm(texts.get("quit.heading"), String.join("\n", unfinished), texts.get("quit"));
    }

    public void close() {
        List.copyOf(context.jobs().running()).forEach(RunningJob::cancel);
        screens.close();
    }
}
