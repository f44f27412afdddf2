package dev.dualcam.ui.frontpanel;

import dev.dualcam.common.Threads;
import dev.dualcam.emulator.panel.FrontPanel;
import dev.dualcam.emulator.panel.PanelButton;
import dev.dualcam.emulator.panel.PanelDisplay;
import dev.dualcam.emulator.panel.PanelListener;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** Drives one camera's panel on a thread of its own, as taking a picture is too slow for the JavaFX thread. */
final class PanelDriver implements PanelListener {
    private static final long TICK_MILLIS = 25;

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("front panel"));
    private final Stv0680Emulator camera;
    private final FrontPanel panel;
    private final SoundPlayer player;
    private final ScreenContext context;
    private final Consumer<PanelDisplay> onDisplay;
    private PanelDisplay shown = PanelDisplay.BLANK;
    private volatile boolean audible = true;

    /** {@code onDisplay} hears of each change, on the JavaFX thread. */
    PanelDriver(
            Stv0680Emulator camera,
            ScreenContext context,
            SoundPlayer player,
            DoubleSupplier clockSeconds,
            Consumer<PanelDisplay> onDisplay) {
        this.camera = camera;
        this.context = context;
        this.player = player;
        this.onDisplay = onDisplay;
        panel = new FrontPanel(camera, this, clockSeconds);
        Future<?> unused =
                thread.scheduleWithFixedDelay(() -> step(panel::tick), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    void setPressed(PanelButton button, boolean down) {
        thread.execute(() -> step(down ? () -> panel.press(button) : () -> panel.release(button)));
    }

    void setLight(double shareOfDaylight) {
        thread.execute(() -> camera.body().setLight(shareOfDaylight));
    }

    void setAudible(boolean heard) {
        audible = heard;
        if (!heard) {
            hush();
        }
    }

    void close() {
        setAudible(false);
        thread.shutdown();
    }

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

    private void step(Runnable action) {
        try {
            action.run();
            PanelDisplay display = panel.display();
            if (!display.equals(shown)) {
                shown = display;
                Tasks.onFxThread(() -> deliver(display));
            }
        } catch (RuntimeException bug) {
            context.notices().failure(bug);
        }
    }

    private void deliver(PanelDisplay display) {
        if (!thread.isShutdown()) {
            onDisplay.accept(display);
        }
    }
}
