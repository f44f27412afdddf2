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
import dev.dualcam.emulator.usb.UsbStack;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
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
        return open(emulator, faults, UsbStack.LINUX);
    }

    public Camera open(Stv0680Emulator emulator, FaultInjector faults, UsbStack stack) throws IOException {
        return Stv0680Camera.open(transport(emulator, faults, stack), emulator.ticker(), Trace.NONE);
    }

    public Protocol protocol(Stv0680Emulator emulator) throws IOException {
        return new Protocol(transport(emulator, FaultInjector.none(), UsbStack.LINUX), emulator.ticker(), Trace.NONE);
    }

    /** An unpaced CIF camera that holds these entries, and lives in {@link VirtualTime}. */
    public static Stv0680Emulator holding(List<Entry> entries, Quirk... quirks) {
        return new Stv0680Emulator(Stv0680Spec.cif().withQuirks(quirks), new VirtualTime()).load(entries);
    }

    private Transport transport(Stv0680Emulator emulator, FaultInjector faults, UsbStack stack) throws IOException {
        VirtualTime time = emulator.ticker() instanceof VirtualTime virtual ? virtual : null;
        if (this == USB) {
            UsbLink link = emulator.usbLink(faults, stack);
            return UsbTransport.open(time == null ? link : time.timing(link), Trace.NONE);
        }
        SerialLink link = emulator.serialLink(faults);
        return new SerialTransport(time == null ? link : time.timing(link), Trace.NONE);
    }
}
