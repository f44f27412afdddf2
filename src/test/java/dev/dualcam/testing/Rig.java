package dev.dualcam.testing;

import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbIpServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Puts real libusb, a real Linux kernel or a real serial port between Dualcam and an emulator. */
public final class Rig {
    private static final Path SCRIPTS = Path.of("src", "test", "rig").toAbsolutePath();

    private Rig() {}

    /** Serves a device on a free loopback port, until the server is closed. */
    public static UsbIpServer serve(UsbDevice device) throws IOException {
        return UsbIpServer.start(device, 0, FaultInjector.none());
    }

    /** A command that sees the served device through libusb. Give it to {@link Tools#run}, or start it. */
    public static ProcessBuilder withUsb(int port, Object... command) {
        return withUsb(List.of(port), command);
    }

    /** The same for a device whose cable comes and goes while the command runs. */
    public static ProcessBuilder withHotplug(int port, Object... command) {
        return withUsb(List.of("--hotplug", port), command);
    }

    public static ProcessBuilder withUsb(List<?> ports, Object... command) {
        Tools.require("umockdev-wrapper", "umockdev, with gir1.2-umockdev-1.0 and python3-gi");
        return script("with-usb", ports, "--", Tools.words(command));
    }

    /** A shell command under Debian's kernel with the served device plugged in. Only {@code folder} is writable. */
    public static ProcessBuilder withKernel(int port, Path folder, String shellCommand) {
        Tools.require("qemu-system-x86_64", "qemu-system-x86");
        Tools.require("busybox", "busybox-static");
        Tools.require("modprobe", "kmod");
        for (String program : List.of("cpio", "socat")) {
            Tools.require(program, program);
        }
        return script("with-kernel", port, shellCommand).directory(folder.toFile());
    }

    /** Words as one shell command, for {@link #withKernel}. */
    public static String shell(Object... command) {
        return Tools.words(command).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Two serial ports in {@code folder}, joined as by a cable. */
    public static SerialPair serialPair(Path folder) throws IOException {
        Tools.require("socat", "socat");
        Path host = folder.resolve("host-tty");
        Path camera = folder.resolve("camera-tty");
        Process socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=host-tty", "pty,raw,echo=0,link=camera-tty")
                .directory(folder.toFile())
                .start();
        Patience.await().pollInterval(Duration.ofMillis(10)).until(() -> Files.exists(host) && Files.exists(camera));
        return new SerialPair(host, camera, socat);
    }

    /** Closing it pulls the cable. */
    public record SerialPair(Path host, Path camera, Process socat) implements AutoCloseable {
        @Override
        public void close() {
            socat.destroy();
            socat.onExit().join();
        }
    }

    private static ProcessBuilder script(String name, Object... arguments) {
        // Debian's own Python, as only it has the umockdev bindings; -B keeps caches out of the source tree.
        return new ProcessBuilder(Tools.words("/usr/bin/python3", "-B", SCRIPTS.resolve(name), Tools.words(arguments)));
    }
}
