package dev.dualcam.service.panel;

import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.panel.PanelListener;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.service.CameraSession;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Finds the panel of a simulated camera. */
public final class Panels {
    private Panels() {}

    public static boolean existsFor(CameraSession session) {
        return session.emulator(Stv0680Emulator.class).isPresent()
                || session.emulator(CpiaEmulator.class).isPresent();
    }

    /** Empty for a physical camera, and for a chip that has no buttons. */
    public static Optional<Panel> of(CameraSession session, PanelListener listener, DoubleSupplier clockSeconds) {
        return session.emulator(Stv0680Emulator.class)
                .<Panel>map(camera -> new Stv0681Panel(camera, listener, clockSeconds))
                .or(() -> session.emulator(CpiaEmulator.class).map(CpiaPanel::new));
    }
}
