package dev.dualcam.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.cpia.Bench;
import dev.dualcam.camera.cpia.frame.PacketReceiver;
import dev.dualcam.emulator.cpia.BouncingBall;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What a CIF frame costs from packets to RGB, and the frame rate that the driver holds by the wall clock: in process,
 * and then through real libusb.
 */
public final class CpiaBenchmark {
    private static final int PACKET_BYTES = 960;
    private static final int FRAMES = 60;
    private static final int ROUNDS = 25;
    private static final int STREAM_SECONDS = 10;
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private CpiaBenchmark() {}

    /** With an argument, measures only the frame rate of the camera at that address. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length > 0) {
            measureRate(arguments[0]);
            return;
        }
        Scene webcam = new BouncingBall(Scenes.demo());
        measureDecoding("uncompressed 4:2:0", packets(webcam, Map.of("compression", 0)));
        measureDecoding("uncompressed 4:2:2", packets(webcam, Map.of("compression", 0, "chroma", 1)));
        measureDecoding("compressed, still camera", packets(webcam, Map.of()));
        measureDecoding("compressed, moving camera", packets(Scenes.demo(), Map.of()));
        measureDecoding("compressed and decimated", packets(Scenes.demo(), Map.of("decimation", 1)));
        measureRate("demo:cpia");
        try (UsbIpServer server = Rig.serve(CpiaEmulator.demo(CpiaModel.WEBCAM).usbDevice())) {
            Path java = Path.of(System.getProperty("java.home"), "bin", "java");
            String classPath = System.getProperty("java.class.path");
            ProcessBuilder child =
                    Rig.withUsb(server.port(), java, "-cp", classPath, CpiaBenchmark.class.getName(), "usb");
            System.out.print(Tools.run(child).assertSucceeded().out());
        }
    }

    private static List<byte[]> packets(Scene scene, Map<String, Integer> settings) throws IOException {
        Bench bench = new Bench(CpiaModel.WEBCAM, scene);
        List<byte[]> packets = new ArrayList<>();
        try (LiveStream stream = bench.start("cif")) {
            for (Map.Entry<String, Integer> setting : settings.entrySet()) {
                stream.set(setting.getKey(), setting.getValue());
            }
            bench.tap = (packet, size) -> packets.add(Arrays.copyOf(packet, size));
            for (int frame = 0; frame < FRAMES; frame++) {
                stream.next();
            }
        }
        return packets;
    }

    private static void measureDecoding(String name, List<byte[]> recorded) {
        byte[][] packets = recorded.toArray(byte[][]::new);
        PacketReceiver receiver = new PacketReceiver(352, 288, PACKET_BYTES, true);
        double[] millis = new double[ROUNDS];
        long allocated = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
            long nanosBefore = THREADS.getCurrentThreadCpuTime();
            int pictures = 0;
            for (byte[] packet : packets) {
                pictures += receiver.accept(packet, packet.length) == null ? 0 : 1;
            }
            millis[round] = (THREADS.getCurrentThreadCpuTime() - nanosBefore) / 1e6 / FRAMES;
            allocated = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
            assertThat(pictures).isEqualTo(FRAMES);
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-26s %6d bytes a frame, %.3f ms (median), %d bytes allocated in %d frames%n",
                name,
                recorded.stream().mapToInt(packet -> packet.length).sum() / FRAMES,
                millis[ROUNDS / 2],
                allocated,
                FRAMES);
    }

    private static void measureRate(String address) throws IOException {
        try (CameraSession session =
                CameraFinder.onSystemBus(List::of).open(CameraAddress.parse(address), Trace.NONE)) {
            System.out.printf(
                    "%-26s %s%n",
                    address,
                    session.submit((camera, progress) -> stream(camera)).await());
        }
    }

    private static String stream(Camera camera) throws IOException {
        LiveSource source = camera.require(LiveSource.class, "has no video");
        try (LiveStream stream = source.start(source.modes().get(0))) {
            for (int frame = 0; frame < FRAMES; frame++) {
                stream.next();
            }
            long start = System.nanoTime();
            long cpuBefore = THREADS.getCurrentThreadCpuTime();
            int pictures = 0;
            while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(STREAM_SECONDS)) {
                pictures += stream.next() == null ? 0 : 1;
            }
            double nanos = System.nanoTime() - start;
            double share = (THREADS.getCurrentThreadCpuTime() - cpuBefore) / nanos;
            return String.format(
                    Locale.ROOT,
                    "%.1f CIF frames a second, %d faults, %.0f%% of a core",
                    pictures * 1e9 / nanos,
                    stream.faults(),
                    100 * share);
        }
    }
}
