package dev.dualcam.service.emulate;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.DemoCameras;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.link.serial.SerialPorts;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An emulated camera that is being served. If a fault pulls its cable, it is plugged in again soon after. */
public final class Emulation implements AutoCloseable {
    private static final Duration REPLUG_INTERVAL = Duration.ofSeconds(1);

    private final Cable cable;
    private final int entries;
    private final String address;
    private final Closeable server;
    private final Future<Void> ended;

    private Emulation(Cable cable, int entries, String address, Closeable server, Future<Void> ended) {
        this.cable = cable;
        this.entries = entries;
        this.address = address;
        this.server = server;
        this.ended = ended;
    }

    public static List<String> models() {
        return Stream.concat(DemoCameras.MODELS.stream(), CpiaModel.ALL.stream().map(CpiaModel::name))
                .toList();
    }

    public static boolean isStv0681(String model) {
        return DemoCameras.MODELS.contains(model);
    }

    public static Emulation cpiaOnUsbIp(String model, int port, FaultInjector faults) throws IOException {
        return onUsbIp(CpiaEmulator.demo(CpiaModel.named(model).orElseThrow()).usbDevice(), 0, port, faults);
    }

    public static Emulation onUsbIp(Stv0681Setup setup, int port, FaultInjector faults, Consumer<String> notices)
            throws IOException {
        Stv0680Emulator camera = setup.build(notices);
        return onUsbIp(camera.usb(), camera.body().headers().size(), port, faults);
    }

    private static Emulation onUsbIp(UsbDevice device, int entries, int port, FaultInjector faults) throws IOException {
        UsbIpServer server = UsbIpServer.start(device, port, faults);
        return new Emulation(
                device.cable(), entries, "127.0.0.1:" + server.port(), server::close, new CompletableFuture<>());
    }

    public static Emulation onSerialPort(
            Stv0681Setup setup, String device, FaultInjector faults, Consumer<String> notices) throws IOException {
        Stv0680Emulator camera = setup.build(notices);
        SerialServer server = SerialServer.start(camera.serial(), SerialPorts.open(device), faults);
        return new Emulation(camera.cable(), camera.body().headers().size(), device, server::close, server.ended());
    }

    /** A serial device, or a loopback address and port. */
    public String address() {
        return address;
    }

    /** How many entries the camera started with. */
    public int entries() {
        return entries;
    }

    /** Serves until the thread is interrupted, or throws if the serial port goes away. */
    public void serve() throws IOException {
        boolean wasOut = false;
        while (true) {
            try {
                ended.get(REPLUG_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException stillServing) {
                if (wasOut) {
                    cable.plugIn();
                }
                wasOut = !cable.isPluggedIn();
            } catch (ExecutionException failure) {
                throw new IOException(
                        "The serial port " + address + " has gone. Plug it in, and start again.", failure);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
