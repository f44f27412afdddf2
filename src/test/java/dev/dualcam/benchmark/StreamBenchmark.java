package dev.dualcam.benchmark;

import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Picture;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** How far behind a slow viewer of the stream falls, and how much a fast one gets. A frame's size tells its number. */
public final class StreamBenchmark {
    private static final int RATE = 30;
    private static final int SECONDS = 12;
    private static final int NUMBERS = 20;

    private StreamBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Picture cat;
        try (InputStream in = Scenes.class.getResourceAsStream("cat.jpg")) {
            cat = ImageDecoder.decode(in.readAllBytes(), "cat");
        }
        for (int[] size : new int[][] {{176, 144}, {352, 288}, {640, 480}}) {
            System.out.printf(
                    "%dx%d: slow viewer %s; fast viewer %s%n",
                    size[0], size[1], watch(cat, size, 200), watch(cat, size, 0));
        }
    }

    private static String watch(Picture scene, int[] size, int pauseMillis) throws Exception {
        Map<Integer, Long> sentAt = new ConcurrentHashMap<>();
        ScheduledExecutorService camera = Executors.newSingleThreadScheduledExecutor();
        try (MjpegServer server = MjpegServer.start(Access.loopback(0));
                Socket socket = new Socket()) {
            var unused = camera.scheduleAtFixedRate(
                    () -> {
                        Picture picture = numbered(scene, size, sentAt.size());
                        sentAt.put(sentAt.size(), System.nanoTime());
                        server.frame(LiveCameras.frame(picture, 0));
                    },
                    0,
                    1_000_000 / RATE,
                    TimeUnit.MICROSECONDS);
            if (pauseMillis > 0) {
                socket.setReceiveBufferSize(16 << 10);
            }
            socket.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(),
                    URI.create(server.streamUrl()).getPort()));
            // HTTP/1.0, so that no server answers in chunks.
            socket.getOutputStream()
                    .write("GET /stream.mjpg HTTP/1.0\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            List<Long> ages = new ArrayList<>();
            for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS); System.nanoTime() < end; ) {
                byte[] jpeg = Videos.nextPart(socket.getInputStream());
                long now = System.nanoTime();
                Picture seen = ImageDecoder.decode(jpeg, "part");
                ages.add(now - sentAt.get(seen.width() - size[0] + NUMBERS * (seen.height() - size[1])));
                Thread.sleep(pauseMillis);
            }
            Collections.sort(ages);
            return String.format(
                    "%.1f frames a second, %.0f ms behind at the median and %.0f at most",
                    (double) ages.size() / SECONDS, ages.get(ages.size() / 2) / 1e6, ages.get(ages.size() - 1) / 1e6);
        } finally {
            camera.shutdownNow();
        }
    }

    private static Picture numbered(Picture scene, int[] size, int number) {
        int width = size[0] + number % NUMBERS;
        int height = size[1] + number / NUMBERS;
        int[] pixels = new int[width * height];
        Arrays.setAll(
                pixels,
                i -> scene.pixels()[
                        i / width * scene.height() / height * scene.width() + i % width * scene.width() / width]);
        return new Picture(width, height, pixels);
    }
}
