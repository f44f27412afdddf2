package dev.dualcam.camera.stv0680;

import dev.dualcam.camera.BusyListener;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.camera.stv0680.console.Stv0680Console;
import dev.dualcam.camera.stv0680.live.Stv0680LiveSource;
import dev.dualcam.camera.stv0680.protocol.BulkEndpoint;
import dev.dualcam.camera.stv0680.protocol.CameraInfo;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.SerialTransport;
import dev.dualcam.camera.stv0680.protocol.Transport;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.camera.stv0680.sounds.Stv0680SoundMemory;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A camera built on an STV0680, STV0680B or STV0681, on either link. */
public final class Stv0680Camera implements Camera {
    public static final String CHIP = "stv0680";

    private final Protocol protocol;
    private final CameraIdentity identity;
    private final List<Capability> capabilities;

    private Stv0680Camera(Protocol protocol) throws IOException {
        this.protocol = protocol;
        this.identity = identify(protocol.cameraInfo(), protocol.channel().usb());
        this.capabilities = List.of(
                new SdramStorage(protocol),
                new Stv0680LiveSource(protocol),
                new Stv0680SoundMemory(protocol),
                new Stv0680Console(protocol));
    }

    /** Takes over the link. If this throws, the caller closes it. */
    public static Camera open(UsbLink link, Trace trace) throws IOException {
        return open(UsbTransport.open(link, trace), Ticker.SYSTEM, trace);
    }

    /** Takes over the link. If this throws, the caller closes it. */
    public static Camera open(SerialLink link, Trace trace) throws IOException {
        return open(new SerialTransport(link, trace), Ticker.SYSTEM, trace);
    }

    public static Camera open(Transport transport, Ticker ticker, Trace trace) throws IOException {
        return new Stv0680Camera(new Protocol(transport, ticker, trace));
    }

    @Override
    public void setBusyListener(BusyListener listener) {
        protocol.channel().setBusyListener(listener);
    }

    @Override
    public CameraIdentity identity() {
        return identity;
    }

    @Override
    public List<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public void close() {
        protocol.channel().close();
    }

    private static CameraIdentity identify(CameraInfo info, Optional<BulkEndpoint> usb) {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("firmware", info.firmware());
        details.put("asic", info.asic());
        details.put("sensor", Integer.toString(info.sensor()));
        details.put("memory", info.memoryMbit() + " Mbit");
        details.put("formats", info.formats().stream().map(StillFormat::name).collect(Collectors.joining(", ")));
        details.put("flicker", info.flickerHz() + " Hz");
        details.put(
                "usbId", usb.map(BulkEndpoint::deviceId).orElse(info.usbId()).toString());
        // An STV0681 is an STV0680B with firmware 3.00 in ROM, and nothing else tells them apart.
        String chip = info.firmware().startsWith("3.") ? "STV0681" : "STV0680";
        String sensor = info.formats().contains(StillFormat.VGA) ? "VGA" : "CIF";
        String name = chip + " " + sensor + (info.monochrome() ? " monochrome camera" : " camera");
        return new CameraIdentity(name, CHIP, usb.isPresent() ? "USB" : "Serial", info.monochrome(), details);
    }
}
