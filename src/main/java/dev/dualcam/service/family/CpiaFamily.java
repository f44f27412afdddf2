package dev.dualcam.service.family;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.cpia.CpiaCamera;
import dev.dualcam.common.Ticker;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.parport.EmulatedPpdev;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.Trace;
import dev.dualcam.link.linux.DeviceFile;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** CPiA webcams and the QX3, on USB or a parallel port. */
public final class CpiaFamily implements CameraFamily {
    private static final String PARALLEL_DEMO = "cpia-parport";

    /** Of the four alternate settings, without the low-bandwidth strap and with it. */
    private static final Set<List<Integer>> PACKET_SIZES = Set.of(List.of(0, 448, 704, 960), List.of(0, 320, 616, 896));

    @Override
    public List<String> demoModels() {
        return Stream.concat(CpiaModel.ALL.stream().map(CpiaModel::name), Stream.of(PARALLEL_DEMO))
                .toList();
    }

    @Override
    public Connection openDemo(String model, Trace trace) throws IOException {
        if (model.equals(PARALLEL_DEMO)) {
            CpiaEmulator emulator = CpiaEmulator.demo(CpiaModel.WEBCAM);
            DeviceFile ppdev = EmulatedPpdev.bidirectional(emulator.parallelPeripheral(System::nanoTime));
            return new Connection(onPort(ParallelPort.claim(ppdev), trace), emulator);
        }
        CpiaEmulator emulator = CpiaEmulator.demo(CpiaModel.named(model).orElseThrow());
        UsbLink link = EmulatedLibUsb.link(emulator.usbDevice(), Waiting.REAL_TIME);
        return new Connection(openUsb(link, trace).camera(), emulator);
    }

    @Override
    public Map<UsbId, String> usbModels() {
        return Map.of(CpiaCamera.WEBCAM, CpiaCamera.WEBCAM_NAME, CpiaCamera.QX3, CpiaCamera.QX3_NAME);
    }

    @Override
    public Optional<String> chipWith(List<AlternateSetting> settings) {
        return fits(settings) ? Optional.of("CPiA") : Optional.empty();
    }

    private static boolean fits(List<AlternateSetting> settings) {
        List<AlternateSetting.Endpoint> endpoints = settings.stream()
                .flatMap(setting -> setting.endpoints().stream())
                .toList();
        return !endpoints.isEmpty()
                && settings.stream()
                                .map(AlternateSetting::interfaceNumber)
                                .distinct()
                                .count()
                        == 1
                && endpoints.stream()
                        .allMatch(end -> end.isInbound() && end.type() == AlternateSetting.TransferType.ISOCHRONOUS);
    }

    /** Straps give a CPiA other product ids. ST's later chips share the vendor's id, but not these packet sizes. */
    @Override
    public Optional<String> recognise(AttachedDevice device) {
        List<Integer> packetSizes = device.settings().stream()
                .flatMap(setting -> setting.endpoints().stream())
                .map(AlternateSetting.Endpoint::packetBytes)
                .toList();
        boolean strapped = device.id().vendor() == CpiaCamera.WEBCAM.vendor()
                && fits(device.settings())
                && PACKET_SIZES.contains(packetSizes);
        return CameraFamily.super
                .recognise(device)
                .or(() -> strapped ? Optional.of(CpiaCamera.WEBCAM_NAME) : Optional.empty());
    }

    @Override
    public Connection openUsb(UsbLink link, Trace trace) throws IOException {
        return Connection.physical(CpiaCamera.onUsb(link, Ticker.SYSTEM, trace));
    }

    @Override
    public List<String> addressForms() {
        return List.of("parport:DEVICE");
    }

    @Override
    public Connection open(CameraAddress address, Trace trace) throws IOException {

        return Connection.physical(onPort(ParallelPort.open(TypedPaths.parse(address.detail())), trace));
    }

    private static Camera onPort(ParallelPort port, Trace trace) throws IOException {
        try {
            return CpiaCamera.onParallelPort(port, Ticker.SYSTEM, trace);
        } catch (IOException failure) {
            port.close();
            throw failure;
        }
    }
}
