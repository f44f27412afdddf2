package dev.dualcam.service.http;

import dev.dualcam.common.Quantities;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.MalformedChunkCodingException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.RequestHeaderFieldsTooLargeException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.BasicClassicHttpResponse;

/** One request and its answer. */
public final class Exchange implements AutoCloseable {
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(8192)
            .setMaxHeaderCount(64)
            .setMaxEmptyLineCount(4)
            .build();
    private static final int READING_PATIENCE_MILLIS = 10_000;
    private static final int PARTING_MILLIS = 500;
    private static final int MOST_DISCARDED_BYTES = 4 << 20;

    private final Socket socket;
    private final String pathPrefix;
    private final Runnable progress;
    private final DefaultBHttpServerConnection connection = new DefaultBHttpServerConnection("http", LIMITS);
    private final ClassicHttpResponse response = new BasicClassicHttpResponse(HttpStatus.SC_OK);
    private ClassicHttpRequest request = new BasicClassicHttpRequest("GET", "/");

    Exchange(Socket socket, String pathPrefix, Runnable progress) throws IOException {
        this.socket = socket;
        this.pathPrefix = pathPrefix;
        this.progress = progress;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(READING_PATIENCE_MILLIS);
        connection.bind(socket);
        response.addHeader("Connection", "close");
        response.addHeader("Cache-Control", "no-store");
        response.addHeader("X-Content-Type-Options", "nosniff");
    }

    /** Returns false if there is no request to answer. A malformed one has then been refused. */
    boolean readHead() throws IOException {
        try {
            ClassicHttpRequest received = connection.receiveRequestHeader();
            if (received != null) {
                request = received;
                connection.receiveRequestEntity(request);
            }
            return received != null;
        } catch (RequestHeaderFieldsTooLargeException | MessageConstraintException tooLarge) {
            explain(HttpStatus.SC_REQUEST_HEADER_FIELDS_TOO_LARGE, "The request's head is too large.");
        } catch (HttpException | IllegalArgumentException malformed) {
            explain(HttpStatus.SC_BAD_REQUEST, "This is not a well-formed HTTP request.");
        }
        return false;
    }

    /** HEAD counts as GET, and its answer is sent with no body. */
    public String method() {
        return isHead() ? "GET" : request.getMethod();
    }

    public boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    /** Without any token or query. */
    public String path() {
        String path = target().replaceFirst("(?s)\\?.*", "");
        return path.startsWith(pathPrefix + "/") ? path.substring(pathPrefix.length()) : path;
    }

    /** The address of a path on this server, by the name under which the client knows it. */
    public String urlOf(String path) {
        String host = headers("Host").stream()
                .filter(name -> name.matches("[\\w.:%\\[\\]-]+"))
                .findFirst()
                .orElse("");
        return (host.isEmpty() ? "" : "http://" + host) + pathOf(path);
    }

    /** A path as the client must ask for it, with any token. */
    public String pathOf(String path) {
        return pathPrefix + path;
    }

    public boolean isAnswered() {
        return response.containsHeader("Content-Type");
    }

    public List<String> headers(String name) {
        return Arrays.stream(request.getHeaders(name)).map(Header::getValue).toList();
    }

    /** Empty if the body is malformed or over the limit. The request has then been refused. */
    public Optional<byte[]> body(int limitBytes) throws IOException {
        HttpEntity entity = request.getEntity();
        if (entity == null) {
            return Optional.of(new byte[0]);
        }
        try {
            if (entity.getContentLength() <= limitBytes) {
                if (!headers("Expect").isEmpty()) {
                    sendHead(new BasicClassicHttpResponse(HttpStatus.SC_CONTINUE));
                }
                byte[] body = entity.getContent().readNBytes(limitBytes + 1);
                if (body.length <= limitBytes) {
                    return Optional.of(body);
                }
            }
            explain(HttpStatus.SC_REQUEST_TOO_LONG, "The limit for a request is " + Quantities.bytes(limitBytes) + ".");
        } catch (MalformedChunkCodingException | MessageConstraintException malformed) {
            explain(HttpStatus.SC_BAD_REQUEST, "The request's body is malformed.");
        }
        return Optional.empty();
    }

    /** Adds a header to the answer. */
    public Exchange with(String name, String value) {
        response.addHeader(name, value);
        return this;
    }

    public void explain(int status, String reason) throws IOException {
        send(status, "text/plain; charset=utf-8", (reason + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public void send(int status, String type, byte[] body) throws IOException {
        response.setCode(status);
        with("Content-Length", String.valueOf(body.length)).begin(type);
        if (!isHead()) {
            socket.getOutputStream().write(body);
        }
    }

    /** Starts an answer that lasts until the connection closes. */
    public void begin(String type) throws IOException {
        response.addHeader("Content-Type", type);
        sendHead(response);
    }

    /** Sends the next part of such an answer. The system may buffer about one part, so a slow client holds us back. */
    public void sendPart(byte[] part) throws IOException {
        // Linux allows twice what it is asked for.
        socket.setSendBufferSize(Math.max(1, part.length / 2));
        socket.getOutputStream().write(part);
        progress.run();
    }

    String target() {
        return Objects.requireNonNullElse(request.getPath(), "/");
    }

    /** Closing with unread bytes would reset the connection, and the client might lose the answer. */
    @Override
    public void close() throws IOException {
        socket.shutdownOutput();
        socket.setSoTimeout(PARTING_MILLIS);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PARTING_MILLIS);
        byte[] discarded = new byte[8192];
        for (int total = 0; total < MOST_DISCARDED_BYTES && System.nanoTime() - deadline < 0; ) {
            int count = socket.getInputStream().read(discarded);
            if (count < 0) {
                return;
            }
            total += count;
        }
    }

    private void sendHead(ClassicHttpResponse head) throws IOException {
        try {
            connection.sendResponseHeader(head);
            connection.flush();
        } catch (HttpException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
