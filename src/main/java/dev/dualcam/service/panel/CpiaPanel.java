package dev.dualcam.service.panel;

import dev.dualcam.emulator.cpia.CpiaEmulator;
import java.util.List;

/** A CPiA webcam's one button. */
final class CpiaPanel implements Panel {
    private final CpiaEmulator camera;

    CpiaPanel(CpiaEmulator camera) {
        this.camera = camera;
    }

    @Override
    public Layout layout() {
        return new Layout("cpia", List.of("snapshot"), List.of(), false);
    }

    @Override
    public void setPressed(String button, boolean down) {
        if (down) {
            camera.pressButton();
        }
    }

    @Override
    public Face advance() {
        return new Face("", false, false, "state.snapshot");
    }
}
