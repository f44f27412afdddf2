package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import java.io.IOException;
import java.util.List;

/** What the preview and video have in common: their controls, and their count of faults. */
abstract class Stv0680Stream implements LiveStream {
    final Protocol protocol;
    final ExposureControls exposure;
    final Faults faults = new Faults();

    Stv0680Stream(Protocol protocol) {
        this.protocol = protocol;
        this.exposure = new ExposureControls(protocol);
    }

    @Override
    public final long faults() {
        return faults.total();
    }

    @Override
    public final List<Control> controls() {
        return exposure.list();
    }

    @Override
    public final void set(String controlId, int value) throws IOException {
        exposure.set(controlId, value);
    }

    @Override
    public final void holdAutomatics(boolean held) throws IOException {
        exposure.hold(held);
    }
}
