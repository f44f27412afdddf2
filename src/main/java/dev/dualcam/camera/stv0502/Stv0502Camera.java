package dev.dualcam.camera.stv0502;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.ModemLines;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** An STV0502 on a serial adapter's handshake lines. Its pixels go elsewhere, so it offers no pictures. */
public final class Stv0502Camera implements Camera {
    private static final CameraIdentity IDENTITY =
            new CameraIdentity("STV0502 front end", Stv0502Map.MAP.chip(), "serial handshake lines", false, Map.of());

    private final ModemLines lines;
    private final List<Capability> capabilities;

    private Stv0502Camera(ModemLines lines, FrontEnd frontEnd) {
        this.lines = lines;
        this.capabilities = List.of(frontEnd, new Calibrator(frontEnd));
    }

    /** Takes over the lines, and closes them if no chip answers. */
    public static Camera open(ModemLines lines, Trace trace) throws IOException {
        FrontEnd frontEnd = new FrontEnd(new TwoWireBus(lines, trace));
        try {
            frontEnd.find();
        } catch (IOException failure) {
            lines.close();
            throw failure;
        }
        return new Stv0502Camera(lines, frontEnd);
    }

    @Override
    public CameraIdentity identity() {
        return IDENTITY;
    }

    @Override
    public List<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public void close() {
        lines.close();
    }
}
