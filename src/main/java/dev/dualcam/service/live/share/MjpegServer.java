package dev.dualcam.service.live.share;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.dualcam.common.BadInputException;
import dev.dualcam.format.video.MotionJpegEncoder;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves live frames as an MJPEG stream and as single JPEGs. Each client takes the newest frame at its own pace, and a
 * frame is encoded once, and only if a client wants it.
 */
public final class MjpegServer implements LiveListener, AutoCloseable {
    private static final String STREAM_PATH = "/stream.mjpg";
    private static final String SNAPSHOT_PATH = "/snapshot.jpg";
    private static final String BOUNDARY = "dualcam-frame";
    private static final int MOST_CLIENTS = 32;
    private static final Duration CLIENT_PATIENCE = Duration.ofSeconds(10);

    /** Outlasts a picture over a serial cable. */
    private static final Duration FRAME_PATIENCE = Duration.ofSeconds(45);

    private static final long NO_BODY = -1;
    private static final long UNKNOWN_LENGTH = 0;

    private final Access access;
    private final HttpServer server;
    private final ClientThreads clients;
    private final Newest<Shared> newest = new Newest<>();
    private final MotionJpegEncoder encoder = new MotionJpegEncoder();

    private MjpegServer(Access access, HttpServer server, ClientThreads clients) {
        this.access = access;
        this.server = server;
        this.clients = clients;
    }

    public static MjpegServer start(Access access) throws IOException {
        return start(access, new ClientThreads(MOST_CLIENTS, CLIENT_PATIENCE));
    }

    static MjpegServer start(Access access, ClientThreads clients) throws IOException {
        HttpServer http;
        try {
            http = HttpServer.create(access.address(), 0);
        } catch (SocketException failure) {
            throw new BadInputException(
                    "Cannot listen on port " + access.address().getPort() + " of "
                            + access.address().getHostString() + " (" + failure.getMessage() + "). Choose another.",
                    failure);
        }
        MjpegServer started = new MjpegServer(access, http, clients);
        http.setExecutor(clients);
        http.createContext("/", started::answer);
        http.start();
        return started;
    }

    public String streamUrl() {
        return access.url(server.getAddress().getPort(), STREAM_PATH);
    }

    public String snapshotUrl() {
        return access.url(server.getAddress().getPort(), SNAPSHOT_PATH);
    }

    @Override
    public void frame(LiveFrame frame) {
        newest.publish(new Shared(frame.picture()));
    }

    @Override
    public void close() {
        newest.close();
        clients.dismissAll();
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            Optional<String> refusal = access.refusal(
                    exchange.getRequestHeaders().getOrDefault("Host", List.of()),
                    exchange.getRequestURI().getRawQuery());
            String path = exchange.getRequestURI().getPath();
            if (refusal.isPresent()) {
                explain(exchange, HttpURLConnection.HTTP_FORBIDDEN, refusal.get());
            } else if (!exchange.getRequestMethod().equals("GET") && !isHead(exchange)) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                explain(exchange, HttpURLConnection.HTTP_BAD_METHOD, "This camera can only be watched.");
            } else if (path.equals(STREAM_PATH) || path.equals("/")) {
                stream(exchange);
            } else if (path.equals(SNAPSHOT_PATH)) {
                snapshot(exchange);
            } else {
                explain(
                        exchange,
                        HttpURLConnection.HTTP_NOT_FOUND,
                        "Try " + STREAM_PATH + " or " + SNAPSHOT_PATH + ".");
            }
        } catch (InterruptedException dismissed) {
            throw new InterruptedIOException();
        }
    }

    private void stream(HttpExchange exchange) throws IOException, InterruptedException {
        exchange.getResponseHeaders().set("Content-Type", "multipart/x-mixed-replace; boundary=" + BOUNDARY);
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, isHead(exchange) ? NO_BODY : UNKNOWN_LENGTH);
        if (isHead(exchange)) {
            return;
        }
        OutputStream body = exchange.getResponseBody();
        body.write(ascii("--" + BOUNDARY + "\r\n"));
        for (Shared frame = newest.awaitOther(null, FRAME_PATIENCE);
                frame != null;
                frame = newest.awaitOther(frame, FRAME_PATIENCE)) {
            byte[] jpeg = frame.jpeg();
            body.write(ascii("Content-Type: image/jpeg\r\nContent-Length: " + jpeg.length + "\r\n\r\n"));
            body.write(jpeg);
            // Browsers show a frame only once they have the boundary that follows it.
            body.write(ascii("\r\n--" + BOUNDARY + "\r\n"));
            body.flush();
            clients.madeProgress();
        }
    }

    private void snapshot(HttpExchange exchange) throws IOException, InterruptedException {
        Shared frame = newest.awaitOther(null, FRAME_PATIENCE);
        if (frame == null) {
            explain(exchange, HttpURLConnection.HTTP_UNAVAILABLE, "The camera has sent no picture yet.");
        } else {
            send(exchange, HttpURLConnection.HTTP_OK, "image/jpeg", frame.jpeg());
        }
    }

    private static void explain(HttpExchange exchange, int status, String reason) throws IOException {
        send(exchange, status, "text/plain", ascii(reason + "\n"));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, isHead(exchange) ? NO_BODY : body.length);
        if (!isHead(exchange)) {
            exchange.getResponseBody().write(body);
        }
    }

    private static boolean isHead(HttpExchange exchange) {
        return exchange.getRequestMethod().equals("HEAD");
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** A frame, and its JPEG once some client has asked for it. */
    private final class Shared {
        private final Picture picture;
        private byte @Nullable [] jpeg;

        Shared(Picture picture) {
            this.picture = picture;
        }

        byte[] jpeg() throws IOException {
            synchronized (encoder) {
                if (jpeg == null) {
                    jpeg = encoder.encode(picture);
                }
                return jpeg;
            }
        }
    }
}
