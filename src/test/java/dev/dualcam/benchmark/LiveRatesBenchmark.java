package dev.dualcam.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.stv0680.VideoCount;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.ui.kit.HistogramView;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.live.FrameRelay;
import dev.dualcam.ui.testing.Fx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.image.WritableImage;

/**
 * Video at each of the datasheet's rates, through real libusb: how many of the camera's frames reach the JavaFX thread
 * and the recording, and how long after a frame's last byte its pixels are in the window's image.
 *
 * <p>Arguments: the seconds for each format (12), and the kind of file (MJPEG, UNCOMPRESSED or H264).
 */
public final class LiveRatesBenchmark {
    private static final String HOST = "--host";

    private LiveRatesBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length > 0 && args[0].equals(HOST)) {
            System.out.println(host(args[1], Integer.parseInt(args[2]), VideoFormat.valueOf(args[3])));
            System.exit(0);
        }
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        String kind = args.length > 1 ? args[1] : VideoFormat.MJPEG.name();
        System.out.println("format  rate    due  shown  recorded  latency: median     99%      worst");
        for (StillFormat format : StillFormat.values()) {
            Stv0680Spec spec = format.fromVgaSensor() ? Stv0680Spec.vga() : Stv0680Spec.cif();
            Stv0680Emulator emulator = new Stv0680Emulator(spec.withPacing(true));
            try (UsbIpServer server = Rig.serve(emulator.usb())) {
                String out = Tools.run(Rig.withUsb(
                                server.port(), LiveCameras.java(LiveRatesBenchmark.class, HOST, format, seconds, kind)))
                        .assertSucceeded()
                        .out();
                report(format, emulator.videoCount(), Json.parseObject(out, "the host's report"));
            }
        }
    }

    private static void report(StillFormat format, VideoCount camera, JsonNode host) {
        long due = camera.sent() + camera.missed();
        System.out.printf(
                Locale.ROOT,
                "%-6s %5.1f %6d %5.1f%% %8.1f%% %13.1f ms %5.1f ms %5.1f ms%n",
                format,
                format.videoFramesPerSecond(),
                due,
                100.0 * host.path("shown").asLong() / due,
                100.0 * host.path("recorded").asLong() / due,
                host.path("median").asDouble(),
                host.path("p99").asDouble(),
                host.path("worst").asDouble());
    }

    /** Runs under with-usb. A short run comes first, as the preview does in the window, to load the classes. */
    private static String host(String mode, int seconds, VideoFormat kind) throws Exception {
        Fx.start();
        Path folder = Files.createTempDirectory("dualcam-rates");
        AtomicLong lastByteNanos = new AtomicLong();
        UsbBus bus = UsbBus.system();
        AttachedDevice device = bus.devices().stream()
                .filter(each -> each.id().vendor() == 0x0553)
                .findFirst()
                .orElseThrow();
        UsbLink link = LiveCameras.withBulkReads(bus.open(device), read -> {
            int length = read.run();
            lastByteNanos.set(System.nanoTime());
            return length;
        });
        try (Camera camera = Stv0680Camera.open(link, Trace.NONE)) {
            stream(camera, LiveCameras.mode(camera, mode), 2, kind, folder, lastByteNanos);
            return Json.format(stream(camera, LiveCameras.mode(camera, mode), seconds, kind, folder, lastByteNanos));
        }
    }

    private static JsonNode stream(
            Camera camera, LiveMode mode, int seconds, VideoFormat kind, Path folder, AtomicLong lastByteNanos)
            throws Exception {
        List<Double> latencies = new ArrayList<>();
        AtomicReference<WritableImage> image = new AtomicReference<>();
        HistogramView histogram = new HistogramView();
        FrameRelay relay = new FrameRelay(Platform::runLater, frame -> {
            image.set(Images.write(frame.picture(), image.get()));
            latencies.add((System.nanoTime() - frame.arrivalNanos()) / 1e6);
            histogram.show(frame.picture());
        });
        Path file = folder.resolve("take." + kind.extension());
        Recorder recorder = Recorder.start(
                format -> file, kind, mode.framesPerSecond(), new RecordingJournal(AppFolders.under(folder)));
        LiveFeed feed = new LiveFeed(mode, ErasePermission.losing(0, new Library(folder)));
        feed.addListener(frame -> relay.frame(LiveCameras.frame(frame.picture(), lastByteNanos.get())));
        feed.addListener(recorder);
        feed.addListener(frame -> {
            if (feed.statistics().frames() >= seconds * mode.framesPerSecond()) {
                feed.stop();
            }
        });
        feed.run(camera, Progress.NONE);
        long recorded = recorder.finish().get().frames();
        Files.delete(file);
        List<Double> sorted = Fx.get(() -> latencies.stream().sorted().toList());
        return Json.object()
                .put("shown", sorted.size())
                .put("recorded", recorded)
                .put("median", sorted.get(sorted.size() / 2))
                .put("p99", sorted.get((int) Math.ceil(0.99 * sorted.size()) - 1))
                .put("worst", sorted.get(sorted.size() - 1));
    }
}
