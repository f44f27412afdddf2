package dev.dualcam.ui.frontpanel;

import dev.dualcam.common.Failures;
import dev.dualcam.emulator.panel.PanelListener;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.panel.Panel;
import dev.dualcam.service.panel.Panels;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The state of the front panel, for whichever simulated camera the window has open. */
final class FrontPanelModel {
    private static final Duration AWAKE_INTERVAL = Duration.ofMillis(25);
    private static final Duration ASLEEP_INTERVAL = Duration.ofMillis(500);

    final ObjectProperty<Optional<Panel.Layout>> layout = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Panel.Face>> face = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty lensCovered = new SimpleBooleanProperty();

    /** Why nothing can be heard, or empty. */
    final StringProperty soundProblem = new SimpleStringProperty("");

    private final CameraContext context;
    private final SoundPlayer player;
    private final DoubleSupplier clockSeconds;
    private final InvalidationListener onCamera = changed -> follow();
    private final NewestTask advancing;
    private final Timer timer;
    private @Nullable Driven driven;
    private volatile boolean audible = true;

    /** A panel, and what has been done to it since it was last advanced. No press may be dropped, so these queue. */
    private record Driven(Panel panel, Queue<Consumer<Panel>> actions) {
        Panel.Face advance() {
            for (Consumer<Panel> action = actions.poll(); action != null; action = actions.poll()) {
                action.accept(panel);
            }
            return panel.advance();
        }
    }

    FrontPanelModel(CameraContext context, Speaker speaker, DoubleSupplier clockSeconds) {
        this.context = context;
        this.clockSeconds = clockSeconds;
        advancing = context.tasks().newest();
        timer = context.tasks().timer(this::advance);
        player = new SoundPlayer(speaker);
        player.onFailure(failure -> context.tasks().later(() -> soundProblem.set(Failures.describe(failure))));
        lensCovered.addListener((property, was, covered) -> act(panel -> panel.coverLens(covered)));
        context.camera().addListener(onCamera);
        follow();
    }

    void setPressed(String button, boolean down) {
        act(panel -> panel.setPressed(button, down));
    }

    /** Out of sight, the camera neither beeps nor keeps its lens covered, since neither would explain itself. */
    void setOnShow(boolean onShow) {
        lensCovered.set(false);
        audible = onShow;
        if (!onShow) {
            player.pause();
        }
    }

    void close() {
        context.camera().removeListener(onCamera);
        audible = false;
        letGo();
        player.close();
    }

    private void follow() {
        letGo();
        Optional<Panel> panel = Optional.ofNullable(context.camera().get())
                .flatMap(session -> Panels.of(session, new Listener(), clockSeconds));
        driven = panel.map(found -> new Driven(found, new ConcurrentLinkedQueue<>()))
                .orElse(null);
        layout.set(panel.map(Panel::layout));
        advance();
    }

    private void letGo() {
        driven = null;
        timer.stop();
        advancing.cancel();
        player.pause();
        lensCovered.set(false);
        face.set(Optional.empty());
    }

    private void act(Consumer<Panel> action) {
        if (driven != null) {
            driven.actions().add(action);
            advance();
        }
    }

    /** In the background, as taking a picture is too slow for the window's thread. */
    private void advance() {
        Driven current = driven;
        if (current != null) {
            advancing.run(progress -> current.advance(), this::show);
        }
    }

    private void show(Panel.Face now) {
        if (!face.get().equals(Optional.of(now))) {
            face.set(Optional.of(now));
        }
        timer.once(now.awake() ? AWAKE_INTERVAL : ASLEEP_INTERVAL);
    }

    private final class Listener implements PanelListener {
        @Override
        public void play(Sound sound) {
            if (audible) {
                player.play(sound);
            }
        }

        @Override
        public void hush() {
            player.pause();
        }

        @Override
        public void memoryChanged() {
            context.cameraChanged().fire();
        }
    }
}
