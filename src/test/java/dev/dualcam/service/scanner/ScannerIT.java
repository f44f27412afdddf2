package dev.dualcam.service.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Exposure;
import dev.dualcam.service.CameraSession;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, through real libusb, with SANE's own eSCL client. Discovery is off, except inside a network of our own. */
class ScannerIT {
    @TempDir
    Path folder;

    private Process scanner;

    @BeforeEach
    void requireSane() {
        Tools.require("scanimage", "sane-utils");
        Tools.require("airscan-discover", "sane-airscan");
    }

    @AfterEach
    void stop() {
        if (scanner != null) {
            Tools.kill(scanner);
        }
    }

    private Tools.Result withSane(Object... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(Tools.words("timeout", 120, List.of(command))).directory(folder.toFile());
        builder.environment().put("SANE_CONFIG_DIR", folder.toString());
        return Tools.run(builder);
    }

    private Tools.Result scanimage(Object... options) throws Exception {
        return withSane("scanimage", "-d", "airscan:e0:Dualcam", "--format=png", List.of(options));
    }

    private void start(UsbIpServer camera) throws Exception {
        scanner = Rig.withUsb(camera.port(), Tools.dualcam("scanner", "--port", 0))
                .redirectError(folder.resolve("scanner.log").toFile())
                .start();
        String url = scanner.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(url).matches("http://127\\.0\\.0\\.1:\\d+/eSCL");
        Files.writeString(folder.resolve("dll.conf"), "airscan\n");
        Files.writeString(folder.resolve("airscan.conf"), "[options]\ndiscovery = disable\nws-discovery = off\n");
        withSane(Tools.dualcam(
                        "scanner", "--add-to-sane", "--port", URI.create(url).getPort()))
                .assertSucceeded();
    }

    private int[] pixels(Path file) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** A fresh picture passes through the camera's last slot, which is free. */
    private static int[] freshPictureLeftIn(Stv0680Emulator emulator) throws IOException {
        try (CameraSession session = LiveCameras.onUsb(emulator)) {
            Entry entry = session.submit((camera, progress) ->
                            camera.storage().read(camera.storage().status().capacity() - 1, progress))
                    .await();
            return new PictureRenderer()
                    .develop(entry.toFrame(false), Exposure.UNKNOWN, DevelopSettings.DEFAULT)
                    .pixels();
        }
    }

    @Test
    void scanimageGetsWhatADownloadDevelopsAndTheCameraKeepsIt() throws Exception {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif())
                .takePictures(3)
                .takeClip(2)
                .takePictures(1);
        List<String> stored = Entries.hashes(emulator.entries());
        try (UsbIpServer camera = Rig.serve(emulator.usb())) {
            Tools.run(Rig.withUsb(
                            camera.port(),
                            Tools.dualcam("download", "--format", "png", "--to", folder.resolve("saved"))))
                    .assertSucceeded();
            start(camera);

            assertThat(scanimage("--source", "ADF", "--batch=page%d.png")
                            .assertSucceeded()
                            .err())
                    .contains("4 pages scanned");
            scanimage("--mode", "Gray", "-l", 10, "-x", 10, "-y", 5, "-o", "part.png")
                    .assertSucceeded();
            scanimage("-o", "fresh.png").assertSucceeded();
        }

        List<Path> saved = Entries.files(folder.resolve("saved")).stream()
                .filter(file -> file.toString().endsWith(".png"))
                .sorted()
                .toList();
        assertThat(saved).hasSize(4);
        for (int page = 1; page <= 4; page++) {
            assertThat(pixels(Path.of("page" + page + ".png"))).isEqualTo(pixels(saved.get(page - 1)));
        }
        assertThat(pixels(Path.of("fresh.png"))).isEqualTo(freshPictureLeftIn(emulator));
        assertThat(pixels(Path.of("part.png"))).hasSize(118 * 59);
        assertThat(Entries.hashes(emulator.entries())).isEqualTo(stored);

        withSane(Tools.dualcam("scanner", "--remove-from-sane")).assertSucceeded();
        assertThat(folder.resolve("airscan.d")).isEmptyDirectory();
    }

    @Test
    void anEmptyOrUnpluggedCameraGivesSaneAStatus() throws Exception {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif());
        try (UsbIpServer camera = Rig.serve(emulator.usb())) {
            start(camera);

            assertThat(scanimage("--source", "ADF", "-o", "none.png").err())
                    .contains("Document feeder out of documents");
            emulator.cable().unplug();
            assertThat(scanimage("--source", "ADF", "-o", "none.png").err()).contains("Document feeder jammed");
            assertThat(scanimage("-o", "none.png").err()).contains("sane_start: ");
        }
    }

    @Test
    void itIsAnnouncedOnlyWhenAsked() throws Exception {
        Tools.require("ip", "iproute2");
        Tools.requireThat(Tools.run("unshare", "-rn", "true").exitCode() == 0, "a network namespace cannot be made");
        String script = "ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo && exec \"$@\"";

        Tools.Result heard = Tools.run(
                "unshare",
                "-rn",
                "sh",
                "-c",
                script,
                "sh",
                LiveCameras.java(Listener.class, Tools.dualcam("scanner", "--camera", "demo")));

        assertThat(heard.assertSucceeded().out())
                .contains("unasked: nothing")
                .contains("_uscan", "rs=eSCL", "is=platen,adf", "by its name: HTTP/1.1 200");
    }

    /** Runs the scanner without and with the option, and prints what it hears of it on the multicast DNS group. */
    static final class Listener {
        private Listener() {}

        public static void main(String[] command) throws Exception {
            InetAddress loopback = InetAddress.getLoopbackAddress();
            try (MulticastSocket group = new MulticastSocket(5353)) {
                group.joinGroup(
                        new InetSocketAddress("224.0.0.251", 5353), NetworkInterface.getByInetAddress(loopback));
                Process quiet = run(List.of(command));
                System.out.println("unasked: " + hear(group, 2000, ""));
                quiet.destroyForcibly().waitFor();
                Process announced = run(Tools.words(List.of(command), "--announce"));
                try (Socket socket = new Socket(loopback, ScannerServer.DEFAULT_PORT)) {
                    String packet = hear(group, 60_000, "rs=");
                    String name = packet.replaceFirst("(?s).*(dualcam-\\p{XDigit}{8}).*", "$1.local.:8681");
                    socket.getOutputStream()
                            .write(("GET /eSCL/ScannerStatus HTTP/1.1\r\nHost: " + name + "\r\n\r\n")
                                    .getBytes(StandardCharsets.UTF_8));
                    System.out.println(packet + "\nby its name: "
                            + new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8));
                } finally {
                    announced.destroyForcibly();
                }
            }
        }

        private static Process run(List<String> command) throws IOException {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            process.inputReader(StandardCharsets.UTF_8).readLine();
            return process;
        }

        private static String hear(MulticastSocket group, int millis, String wanted) throws IOException {
            group.setSoTimeout(millis);
            try {
                while (true) {
                    DatagramPacket packet = new DatagramPacket(new byte[9000], 9000);
                    group.receive(packet);
                    String text = new String(packet.getData(), 0, packet.getLength(), StandardCharsets.ISO_8859_1);
                    if (text.contains(wanted)) {
                        return text.replaceAll("[^ -~]", " ");
                    }
                }
            } catch (SocketTimeoutException silence) {
                return "nothing";
            }
        }
    }
}
