package dev.dualcam.service.live.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.video.MotionJpegEncoder;
import dev.dualcam.media.Picture;
import dev.dualcam.service.http.Access;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MjpegServerTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final List<Socket> sockets = new ArrayList<>();
    private MjpegServer server;

    @AfterEach
    void closeAll() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @Test
    void theSnapshotIsTheNewestFrame() throws IOException {
        start(Access.loopback(0));
        server.frame(LiveCameras.frame(Videos.frame(64, 48, 9), 0));

        try (InputStream in = URI.create(server.snapshotUrl()).toURL().openStream()) {
            assertThat(Videos.difference(Videos.frame(64, 48, 9), ImageDecoder.decode(in.readAllBytes(), "snapshot")))
                    .isLessThan(5);
        }
        assertThat(server.snapshotUrl()).startsWith("http://127.0.0.1:");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8680, 200",
        "127.0.0.1, 200",
        "[::1]:1, 200",
        "LOCALHOST, 200",
        "pages.example:8680, 403",
        "127.0.0.1.example, 403",
        "localhost.example, 403",
        "'', 403"
    })
    void answersOnlyToLoopbackNames(String host, int status) throws IOException {
        start(Access.loopback(0));
        assertThat(status("GET /snapshot.jpg", host)).isEqualTo(status);
        assertThat(status("GET /stream.mjpg", host)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"GET /, 200", "HEAD /stream.mjpg, 200", "GET /snapshot.jpg?t=1, 200", "GET /other, 404", "POST /, 405"})
    void knowsItsPagesAndMethods(String request, int status) throws IOException {
        start(Access.loopback(0));
        assertThat(status(request, "localhost")).isEqualTo(status);
    }

    @Test
    void aTokenMustBeCarriedWhole() throws IOException {
        start(Access.at(LOOPBACK, 0, TOKEN));

        assertThat(server.streamUrl()).endsWith("/stream.mjpg?token=" + TOKEN);
        assertThat(status("GET /snapshot.jpg?t=1&token=" + TOKEN, "camera.example"))
                .isEqualTo(200);
        assertThat(status("GET /snapshot.jpg", "localhost")).isEqualTo(403);
        assertThat(status("GET /stream.mjpg?token=" + TOKEN.substring(1), "localhost"))
                .isEqualTo(403);
    }

    @Test
    void aPortThatIsTakenIsNamed() throws IOException {
        start(Access.loopback(0));
        assertThatThrownBy(() -> MjpegServer.start(Access.loopback(port()))).hasMessageContaining("port " + port());
    }

    @Test
    void aClientThatStopsReadingHoldsNobodyUp() throws IOException {
        start(Access.loopback(0));
        ask("GET /stream.mjpg", "localhost");
        Picture noise = new Picture(
                400,
                400,
                new Random(1)
                        .ints(400 * 400)
                        .map(pixel -> pixel | Picture.OPAQUE)
                        .toArray());
        int jpegBytes = new MotionJpegEncoder().encode(noise).length;

        // Twice the most that Linux buffers for one connection, each frame of it read in step by a second client.
        try (InputStream eager = URI.create(server.streamUrl()).toURL().openStream()) {
            for (int sent = 0; sent < 9 << 20; sent += jpegBytes) {
                server.frame(LiveCameras.frame(noise, 0));
                assertThat(eager.readNBytes(jpegBytes)).hasSize(jpegBytes);
            }
        }
    }

    /** The client reads nothing while 300 frames go by, and then finds only what two small buffers held of them. */
    @Test
    void aSlowViewerIsSoonShownThePresent() throws IOException {
        start(Access.loopback(0));
        InputStream slow = ask("GET /stream.mjpg", "localhost").getInputStream();
        Picture past = Videos.frame(64, 48, 0);
        Picture present = Videos.frame(64, 48, 30);
        try (InputStream eager = URI.create(server.streamUrl()).toURL().openStream()) {
            Videos.nextPart(eager);
            for (int frame = 0; frame < 300; frame++) {
                server.frame(LiveCameras.frame(past, 0));
                Videos.nextPart(eager);
            }
        }
        server.frame(LiveCameras.frame(present, 0));

        int stale = 0;
        for (Picture seen = past; seen.width() != 64 || Videos.difference(present, seen) > 5; stale++) {
            seen = ImageDecoder.decode(Videos.nextPart(slow), "part");
        }

        assertThat(stale).isLessThan(12);
    }

    private void start(Access access) throws IOException {
        server = MjpegServer.start(access);
        server.frame(LiveCameras.frame(Videos.frame(16, 16, 0), 0));
    }

    private int port() {
        return URI.create(server.streamUrl()).getPort();
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.connect(new InetSocketAddress(LOOPBACK, port()));
        return socket;
    }

    private Socket ask(String request, String host) throws IOException {
        Socket socket = connect();
        String head = request + " HTTP/1.1\r\n" + (host.isEmpty() ? "" : "Host: " + host + "\r\n") + "\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private int status(String request, String host) throws IOException {
        byte[] start = ask(request, host).getInputStream().readNBytes("HTTP/1.1 200".length());
        return Integer.parseInt(new String(start, StandardCharsets.US_ASCII).substring("HTTP/1.1 ".length()));
    }
}
