package dev.dualcam.service.family;

import dev.dualcam.camera.stv0502.Stv0502Camera;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.HandshakeLines;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.util.List;

/** The STV0502, on a serial adapter's handshake lines. */
public final class Stv0502Family implements CameraFamily {
    @Override
    public List<String> demoModels() {
        return List.of("stv0502");
    }

    @Override
    public Connection openDemo(String model, Trace trace) throws IOException {
        Stv0502Emulator emulator = Stv0502Emulator.demo();
        return new Connection(Stv0502Camera.open(emulator, trace), emulator);
    }

    @Override
    public List<String> addressForms() {
        return List.of("stv0502-serial:DEVICE");
    }

    @Override
    public Connection open(CameraAddress address, Trace trace) throws IOException {
        return Connection.physical(Stv0502Camera.open(HandshakeLines.open(address.detail()), trace));
    }
}
