package dev.dualcam.service.panel;

import dev.dualcam.common.Ids;
import dev.dualcam.emulator.panel.FrontPanel;
import dev.dualcam.emulator.panel.PanelButton;
import dev.dualcam.emulator.panel.PanelDisplay;
import dev.dualcam.emulator.panel.PanelListener;
import dev.dualcam.emulator.panel.PanelOption;
import dev.dualcam.emulator.panel.PanelState;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** An STV0681's two buttons and two digits. */
final class Stv0681Panel implements Panel {
    private static final Layout LAYOUT = new Layout(
            "stv0681",
            List.of("mode", "shutter"),
            List.of("record", "play", "delete", "clip", "timer", "clear", "resolution"),
            true);

    private static final double COVERED_LIGHT = 0.001;

    private final Stv0680Emulator camera;
    private final FrontPanel panel;

    Stv0681Panel(Stv0680Emulator camera, PanelListener listener, DoubleSupplier clockSeconds) {
        this.camera = camera;
        panel = new FrontPanel(camera, listener, clockSeconds);
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public void setPressed(String button, boolean down) {
        PanelButton which = PanelButton.valueOf(button.toUpperCase(Locale.ROOT));
        if (down) {
            panel.press(which);
        } else {
            panel.release(which);
        }
    }

    @Override
    public void coverLens(boolean covered) {
        camera.body().setLight(covered ? COVERED_LIGHT : 1);
    }

    @Override
    public Face advance() {
        panel.tick();
        PanelDisplay shown = panel.display();
        PanelOption offered = shown.state() == PanelState.OFFERING ? shown.option() : null;
        String advice = offered == null ? "state." + Ids.of(shown.state()) : "offer." + Ids.of(offered);
        return new Face(shown.text(), shown.flashing(), shown.ledOn(), advice);
    }
}
