package dev.dualcam.service.http;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Threads;
import java.io.IOException;
import java.net.SocketException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import org.apache.hc.core5.http.HttpStatus;
import org.slf4j.LoggerFactory;

/**
 * Answers one request on each connection, each on a thread of its own. HttpCore reads and writes the messages. The
 * JDK's server is not used, as it cannot limit what a socket buffers, and a slow viewer then falls behind.
 */
public final class WebServer implements AutoCloseable {
    private static final int MOST_CLIENTS = 32;
    private static final Duration CLIENT_PATIENCE = Duration.ofSeconds(10);

    /** Answers a request that the access rules have let in. */
    @FunctionalInterface
    public interface Handler {
        void answer(Exchange exchange) throws IOException, InterruptedException;
    }

    private final Access access;
    private final ServerSocketChannel listener;
    private final ClientThreads clients;

    private WebServer(Access access, ServerSocketChannel listener, ClientThreads clients) {
        this.access = access;
        this.listener = listener;
        this.clients = clients;
    }

    /** Takes the port. Clients wait until {@link #serve} is called. */
    public static WebServer open(Access access) throws IOException {
        return open(access, new ClientThreads(MOST_CLIENTS, CLIENT_PATIENCE));
    }

    static WebServer open(Access access, ClientThreads clients) throws IOException {
        ServerSocketChannel listener = ServerSocketChannel.open();
        try {
            return new WebServer(access, listener.bind(access.address()), clients);
        } catch (SocketException failure) {
            listener.close();
            throw new BadInputException(
                    "Cannot listen on port " + access.address().getPort() + " of "
                            + access.address().getHostString() + " (" + failure.getMessage() + "). Choose another.",
                    failure);
        }
    }

    public void serve(Handler handler) {
        Threads.start("web server", () -> {
            while (listener.isOpen()) {
                try {
                    admit(listener.accept(), handler);
                } catch (RuntimeException | Error bug) {
                    LoggerFactory.getLogger(WebServer.class).warn("A client was turned away", bug);
                } catch (IOException failure) {
                    LoggerFactory.getLogger(WebServer.class).debug("No client was accepted", failure);
                }
            }
        });
    }

    public int port() {
        return listener.socket().getLocalPort();
    }

    /** The address of a page. */
    public String url(String path) {
        return access.url(port(), path);
    }

    /** The address of a service, to which clients add paths of their own. */
    public String baseUrl(String path) {
        return access.origin(port()) + access.pathPrefix() + path;
    }

    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException failure) {
            LoggerFactory.getLogger(WebServer.class).warn("The port was not closed", failure);
        }
        clients.dismissAll();
    }

    private void admit(SocketChannel client, Handler handler) throws IOException {
        try {
            clients.execute(() -> converse(client, handler));
        } catch (RejectedExecutionException full) {
            client.close();
        }
    }

    private void converse(SocketChannel client, Handler handler) {
        try (client;
                Exchange exchange = new Exchange(client.socket(), access.pathPrefix(), clients::madeProgress)) {
            if (!exchange.readHead()) {
                return;
            }
            Optional<String> refusal = access.refusal(exchange.headers("Host"), exchange.target());
            if (refusal.isPresent()) {
                exchange.explain(HttpStatus.SC_FORBIDDEN, refusal.get());
            } else {
                handler.answer(exchange);
            }
        } catch (IOException | InterruptedException gone) {
            LoggerFactory.getLogger(WebServer.class).debug("A client has gone", gone);
        }
    }
}
