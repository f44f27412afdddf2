package dev.dualcam.cli.base;

import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.TraceFile;
import dev.dualcam.service.finder.CameraFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a camera, and the opening and closing of it around a command's work. */
public final class CameraOptions {
    /** Work with an open camera. */
    @FunctionalInterface
    public interface Use<T> {
        T with(CameraSession session) throws IOException;
    }

    @Option(
            names = "--camera",
            paramLabel = "CAMERA",
            description = "usb, usb:BUS,ADDRESS, serial:DEVICE, demo, demo:MODEL, or another form that \"cameras\""
                    + " lists. Default: the one USB camera.")
    private String address = CameraAddress.ANY_USB.toString();

    @Option(
            names = "--usb-id",
            paramLabel = "VENDOR:PRODUCT",
            description = "Also take a device with this id for an STV0681 camera.")
    private List<UsbId> extraIds = new ArrayList<>();

    @Option(names = "--trace", paramLabel = "FILE", description = "Record the protocol in FILE.")
    private @Nullable Path traceFile;

    public CameraAddress address() {
        return CameraAddress.parse(address);
    }

    public CameraFinder finder() {
        return CameraFinder.onSystemBus(() -> extraIds);
    }

    /** Opens the camera for the work. Ctrl-C cancels its jobs, waits for them, and hands the camera back. */
    public <T> T use(Use<T> work) throws IOException {
        try (TraceFile trace = traceFile == null ? null : TraceFile.create(traceFile);
                CameraSession session = finder().open(address(), trace == null ? Trace.NONE : trace)) {
            Thread onInterrupt = new Thread(session::close, "closing the camera");
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                return work.with(session);
            } finally {
                forget(onInterrupt);
            }
        }
    }

    /** Opens the camera, runs one task on it with its progress shown, and closes it. */
    public <T> T run(Subcommand command, CameraTask<T> task) throws IOException {
        return use(session -> command.await(session.submit(task)));
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The process is ending, and the hook is doing its work.
        }
    }
}
