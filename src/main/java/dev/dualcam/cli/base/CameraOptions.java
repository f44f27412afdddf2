package dev.dualcam.cli.base;

import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.TraceFile;
import dev.dualcam.service.finder.CameraFinder;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a camera, and the opening and closing of it around a command's work. */
public final class CameraOptions {
    /** Work with something that is open. */
    @FunctionalInterface
    public interface Use<R, T> {
        T with(R resource) throws IOException;
    }

    @Option(
            names = "--camera",
            paramLabel = "CAMERA",
            description = "usb, usb:BUS,ADDRESS, serial:DEVICE, demo, demo:MODEL, or another form that \"cameras\""
                    + " lists. Default: the one USB camera.")
    private String address = CameraAddress.ANY_USB.toString();

    @Mixin
    private UsbIdOption usbIds = new UsbIdOption();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--trace", paramLabel = "FILE", description = "Record the protocol in FILE.")
    private @Nullable Path traceFile;

    public CameraAddress address() {
        return CameraAddress.parse(address);
    }

    public CameraFinder finder() {
        return usbIds.finder(Subcommand.Root.of(command).settings());
    }

    /** Gives the work the trace that was asked for, if any. */
    public <T> T traced(Use<Trace, T> work) throws IOException {
        try (TraceFile trace = traceFile == null ? null : TraceFile.create(traceFile)) {
            return work.with(trace == null ? Trace.NONE : trace);
        }
    }

    /** Opens the camera for the work. Ctrl-C cancels its jobs, waits for them, and hands the camera back. */
    public <T> T use(Use<CameraSession, T> work) throws IOException {
        return traced(trace -> use(trace, work));
    }

    private <T> T use(Trace trace, Use<CameraSession, T> work) throws IOException {
        try (CameraSession session = finder().open(address(), trace)) {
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
