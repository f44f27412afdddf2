package dev.dualcam.service.family;

import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.emulator.stv0680.DemoCameras;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The STV0680, STV0680B and STV0681, on USB and serial. */
public final class Stv0680Family implements CameraFamily {
    @Override
    public List<String> demoModels() {
        return DemoCameras.MODELS;
    }

    @Override
    public Connection openDemo(String model, Trace trace) throws IOException {
        Stv0680Emulator emulator = DemoCameras.create(model);
        return new Connection(Stv0680Camera.open(emulator.usbLink(), trace), emulator);
    }

    @Override
    public Map<UsbId, String> usbModels() {
        return Map.of(
                new UsbId(0x0553, 0x0202), "STV0680 dual-mode camera",
                new UsbId(0x041E, 0x4007), "Creative WebCam Go Mini",
                new UsbId(0x04C8, 0x0722), "Konica e-mini",
                new UsbId(0x1183, 0x0001), "DigitalDream l'espion XS");
    }

    @Override
    public Optional<String> chipWith(List<AlternateSetting> settings) {
        return settings.stream()
                .flatMap(setting -> setting.endpoints().stream())
                .filter(end -> end.isInbound() && end.type() == AlternateSetting.TransferType.BULK)
                .findAny()
                .map(bulk -> "STV0681");
    }

    @Override
    public boolean storesPictures() {
        return true;
    }

    @Override
    public Connection openUsb(UsbLink link, Trace trace) throws IOException {
        return Connection.physical(Stv0680Camera.open(link, trace));
    }

    @Override
    public List<String> addressForms() {
        return List.of("serial:DEVICE");
    }

    @Override
    public Connection open(CameraAddress address, Trace trace) throws IOException {
        SerialLink link = SerialPorts.open(address.detail());
        try {
            return Connection.physical(Stv0680Camera.open(link, trace));
        } catch (IOException | RuntimeException failure) {
            link.close();
            throw failure;
        }
    }
}
