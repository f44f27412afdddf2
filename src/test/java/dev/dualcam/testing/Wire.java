package dev.dualcam.testing;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.SerialTransport;
import dev.dualcam.camera.stv0680.protocol.Transport;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.util.List;

/** The two ways to join the real STV0680 driver to an emulator. */
public enum Wire {
    USB,
    SERIAL;

    public Camera open(Stv0680Emulator emulator) throws IOException {
        return open(emulator, FaultInjector.none());
    }

    public Camera open(Stv0680Emulator emulator, FaultInjector faults) throws IOException {
        return this == USB
                ? Stv0680Camera.open(emulator.usbLink(faults), Trace.NONE)
                : Stv0680Camera.open(emulator.serialLink(faults), Trace.NONE);
    }

    public Protocol protocol(Stv0680Emulator emulator) throws IOException {
        Transport transport = this == USB
                ? UsbTransport.open(emulator.usbLink(), Trace.NONE)
                : new SerialTransport(emulator.serialLink(), Trace.NONE);
        return new Protocol(transport, Trace.NONE);
    }

    /** An unpaced CIF camera that holds these entries. */
    public static Stv0680Emulator holding(List<Entry> entries, Quirk... quirks) {
        return new Stv0680Emulator(Stv0680Spec.cif().withQuirks(quirks)).load(entries);
    }
}
