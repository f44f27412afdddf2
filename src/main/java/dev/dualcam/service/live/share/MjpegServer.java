package dev.dualcam.service.live.share;

import dev.dualcam.format.video.MotionJpegEncoder;
import dev.dualcam.media.Picture;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.http.Exchange;
import dev.dualcam.service.http.WebServer;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Serves live frames as an MJPEG stream and as single JPEGs. Each client takes the newest frame at its own pace, and a
 * frame is encoded once, and only if a client wants it.
 */
public final class MjpegServer implements LiveListener, AutoCloseable {
    public static final int DEFAULT_PORT = 8680;

    private static final String STREAM_PATH = "/stream.mjpg";
    private static final String SNAPSHOT_PATH = "/snapshot.jpg";
    private static final String BOUNDARY = "dualcam-frame";

    /** A client's own buffer holds so many bytes, not frames. Smaller frames are padded, or it would hold seconds. */
    private static final int SMALLEST_PART_BYTES = 8192;

    private static final int COMMENT_MARKER = 0xFFFE;

    /** Outlasts a picture over a serial cable. */
    private static final Duration FRAME_PATIENCE = Duration.ofSeconds(45);

    private final WebServer server;
    private final Newest<Shared> newest = new Newest<>();
    private final MotionJpegEncoder encoder = new MotionJpegEncoder();

    private MjpegServer(WebServer server) {
        this.server = server;
    }

    public static MjpegServer start(Access access) throws IOException {
        MjpegServer started = new MjpegServer(WebServer.open(access));
        started.server.serve(started::answer);
        return started;
    }

    public String streamUrl() {
        return server.url(STREAM_PATH);
    }

    public String snapshotUrl() {
        return server.url(SNAPSHOT_PATH);
    }

    @Override
    public void frame(LiveFrame frame) {
        newest.publish(new Shared(frame.picture()));
    }

    @Override
    public void close() {
        newest.close();
        server.close();
    }

    private void answer(Exchange exchange) throws IOException, InterruptedException {
        String path = exchange.path();
        if (!exchange.method().equals("GET")) {
            exchange.with("Allow", "GET, HEAD")
                    .explain(HttpURLConnection.HTTP_BAD_METHOD, "This camera can only be watched.");
        } else if (path.equals(STREAM_PATH) || path.equals("/")) {
            stream(exchange);
        } else if (path.equals(SNAPSHOT_PATH)) {
            snapshot(exchange);
        } else {
            exchange.explain(HttpURLConnection.HTTP_NOT_FOUND, "Try " + STREAM_PATH + " or " + SNAPSHOT_PATH + ".");
        }
    }

    private void stream(Exchange exchange) throws IOException, InterruptedException {
        exchange.begin("multipart/x-mixed-replace; boundary=" + BOUNDARY);
        if (exchange.isHead()) {
            return;
        }
        exchange.sendPart(ascii("--" + BOUNDARY + "\r\n"));
        for (Shared frame = newest.awaitOther(null, FRAME_PATIENCE);
                frame != null;
                frame = newest.awaitOther(frame, FRAME_PATIENCE)) {
            exchange.sendPart(part(frame.jpeg()));
        }
    }

    private void snapshot(Exchange exchange) throws IOException, InterruptedException {
        Shared frame = newest.awaitOther(null, FRAME_PATIENCE);
        if (frame == null) {
            exchange.explain(HttpURLConnection.HTTP_UNAVAILABLE, "The camera has sent no picture yet.");
        } else {
            exchange.send(HttpURLConnection.HTTP_OK, "image/jpeg", frame.jpeg());
        }
    }

    /** The padding is a comment before the JPEG's last marker. Browsers show a part once they have its boundary. */
    private static byte[] part(byte[] jpeg) {
        int padding = jpeg.length < SMALLEST_PART_BYTES ? SMALLEST_PART_BYTES - jpeg.length + Integer.BYTES : 0;
        byte[] head = ascii("Content-Type: image/jpeg\r\nContent-Length: " + (jpeg.length + padding) + "\r\n\r\n");
        byte[] boundary = ascii("\r\n--" + BOUNDARY + "\r\n");
        int lastMarker = jpeg.length - Short.BYTES;
        ByteBuffer part = ByteBuffer.allocate(head.length + jpeg.length + padding + boundary.length);
        part.put(head).put(jpeg, 0, lastMarker);
        if (padding > 0) {
            part.putChar((char) COMMENT_MARKER)
                    .putChar((char) (padding - Short.BYTES))
                    .put(new byte[padding - Integer.BYTES]);
        }
        return part.put(jpeg, lastMarker, Short.BYTES).put(boundary).array();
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
