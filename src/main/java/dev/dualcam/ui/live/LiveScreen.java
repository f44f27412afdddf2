package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** The Live screen. Its feed runs while it is on show, and for as long as something is being recorded or shared. */
public final class LiveScreen implements Screen {
    private static final Duration STATUS_INTERVAL = Duration.ofMillis(500);

    final LiveViewModel live;
    final CaptureViewModel capture;

    private final SharingViewModel sharing;
    private final Viewfinder viewfinder;
    private final FullScreen fullScreen;
    private final Page page;
    private final Timer ticker;
    private final Subscription followingCamera;
    private boolean onShow;

    public LiveScreen(ScreenContext context) {
        this(context, MjpegServer.DEFAULT_PORT);
    }

    LiveScreen(ScreenContext context, int port) {
        live = new LiveViewModel(context);
        capture = new CaptureViewModel(context, live);
        sharing = new SharingViewModel(context.tasks(), live, port);
        viewfinder = new Viewfinder(live, capture);
        StackPane stage = new StackPane(viewfinder, new IdleView(context, live, this::start).view());
        stage.setMinSize(0, 0);
        fullScreen = new FullScreen(stage, viewfinder, capture);

        Button stop = Buttons.icon(TEXTS.get("stop"), Feather.POWER, live::stop);
        Button fill = Buttons.icon(TEXTS.get("fullScreen"), Feather.MAXIMIZE, fullScreen::enter);
        stop.disableProperty()
                .bind(live.state
                        .isEqualTo(LiveViewModel.State.STARTING)
                        .or(live.running)
                        .not());
        fill.disableProperty().bind(live.frame.isNull());
        page = new Page(TEXTS.get("title"), modeChoice(), stop, fill);
        BooleanBinding hasCamera = live.state.isNotEqualTo(LiveViewModel.State.NO_CAMERA);
        page.setCenter(new VBox(
                serialBanner(),
                Nodes.growing(stage),
                Nodes.shownWhen(
                        hasCamera.or(Bindings.isNotEmpty(capture.recent.shots)),
                        new ShotStrip(context, capture.recent)),
                Nodes.shownWhen(hasCamera, new CaptureBar(live, capture))));
        page.setRight(Nodes.shownWhen(hasCamera, SidePanel.of(live, sharing)));
        page.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.F11) {
                fill.fire();
            }
        });
        Theming.attach(page, LiveScreen.class, "live.css");

        ticker = context.tasks().timer(this::refreshStatus);
        live.state.subscribe(state -> {
            refreshStatus();
            if (state != LiveViewModel.State.RUNNING) {
                fullScreen.leave();
            }
        });
        // Later, so that a single shot which has just come is used first.
        List.of(capture.awaited, capture.take)
                .forEach(use -> use.subscribe((before, now) -> context.tasks().later(this::releaseIfUnused)));
        followingCamera = context.camera().subscribe(session -> {
            sharing.turnOff();
            live.forgetCamera();
            if (onShow) {
                live.resume();
            }
        });
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void shown() {
        onShow = true;
        ticker.every(STATUS_INTERVAL);
        if (live.state.get() == LiveViewModel.State.STOPPED) {
            live.resume();
        }
    }

    @Override
    public void hidden() {
        onShow = false;
        ticker.stop();
        capture.flipbook.stop();
        releaseIfUnused();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return Optional.ofNullable(capture.take.get()).map(take -> TEXTS.get("unfinished"));
    }

    @Override
    public void close() {
        followingCamera.unsubscribe();
        ticker.stop();
        sharing.turnOff();
        live.stop();
    }

    /** Other screens cannot use the camera while a feed holds it. */
    private void releaseIfUnused() {
        boolean used = onShow || capture.take.get() != null || capture.awaited.get() != null || sharing.isOn();
        if (!used) {
            live.stop();
        }
    }

    private void start() {
        LiveMode chosen = live.mode.get();
        if (chosen == null) {
            live.resume();
        } else {
            live.start(chosen);
        }
    }

    /** A menu rather than a list, in which an arrow key would start an erasing mode just by passing over it. */
    private Node modeChoice() {
        MenuButton menu = new MenuButton();
        menu.setId("mode");
        menu.setAccessibleHelp(TEXTS.get("mode"));
        menu.textProperty().bind(live.mode.map(LiveMode::label).orElse(TEXTS.get("mode")));
        menu.disableProperty().bind(capture.take.isNotNull());
        live.modes.subscribe(() ->
                menu.getItems().setAll(live.modes.stream().map(this::modeItem).toList()));
        return Nodes.shownWhen(Bindings.isNotEmpty(live.modes), menu);
    }

    private MenuItem modeItem(LiveMode mode) {
        MenuItem item = new MenuItem(TEXTS.get("mode." + mode.kind().name().toLowerCase(Locale.ROOT), mode.label()));
        item.setId("mode-" + mode.id());
        item.setOnAction(event -> live.start(mode));
        return item;
    }

    private Node serialBanner() {
        Banner banner = new Banner(Feather.INFO);
        banner.text()
                .bind(Bindings.when(
                                live.singleShots.and(Bindings.size(live.modes).isEqualTo(1)))
                        .then(TEXTS.get("serial"))
                        .otherwise(""));
        return banner;
    }

    private void refreshStatus() {
        page.subtitle().set(live.status());
        viewfinder.refresh();
    }
}
