package dev.dualcam.service.http;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebServerTest {
    private static final String TOKEN = "0123456789abcdef";

    private WebServer server;

    @AfterEach
    void close() {
        if (server != null) {
            server.close();
        }
    }

    private void start(WebServer opened) {
        server = opened;
        server.serve(exchange -> {
            Optional<byte[]> body = exchange.body(100);
            if (body.isPresent()) {
                exchange.explain(200, exchange.urlOf(exchange.path()) + " " + body.get().length);
            }
        });
    }

    private Socket connect() throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), server.port());
    }

    private String ask(String request) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream().write(request.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void malformedAndOversizedRequestsAreRefusedWithoutWaitingForTheRest() throws IOException {
        start(WebServer.open(Access.loopback(0)));
        String post = "POST / HTTP/1.1\nHost: localhost\n";

        assertThat(ask("hello\n\n")).startsWith("HTTP/1.1 400");
        assertThat(ask("GET /" + "a".repeat(20_000))).startsWith("HTTP/1.1 431");
        assertThat(ask(post + "A: b\n".repeat(100))).startsWith("HTTP/1.1 431");
        assertThat(ask(post + "Content-Length: 999999999999\n\n")).startsWith("HTTP/1.1 413");
        assertThat(ask(post + "Content-Length: -5\n\n")).startsWith("HTTP/1.1 400");
        assertThat(ask(post + "Transfer-Encoding: chunked\n\nFFFFFF\n" + "a".repeat(200)))
                .startsWith("HTTP/1.1 413");
        assertThat(ask(post + "Transfer-Encoding: chunked\n\nzz\n")).startsWith("HTTP/1.1 400");
        assertThat(ask(post + "Transfer-Encoding: chunked\n\n2\nab\n0\n\n")).endsWith(" 2\n");
        assertThat(ask(post + "Expect: 100-continue\nContent-Length: 1\n\na"))
                .startsWith("HTTP/1.1 100")
                .endsWith(" 1\n");
    }

    @Test
    void aServiceCarriesItsTokenInItsPath() throws IOException {
        start(WebServer.open(Access.at(InetAddress.getLoopbackAddress(), 0, TOKEN)));

        assertThat(server.baseUrl("/eSCL")).endsWith(":" + server.port() + "/" + TOKEN + "/eSCL");
        assertThat(ask("GET /" + TOKEN + "/eSCL HTTP/1.1\nHost: cam:1\n\n"))
                .endsWith("http://cam:1/" + TOKEN + "/eSCL 0\n");
        assertThat(ask("GET /eSCL HTTP/1.1\nHost: localhost\n\n")).startsWith("HTTP/1.1 403");
        assertThat(ask("GET /" + TOKEN + "0/eSCL HTTP/1.1\nHost: localhost\n\n"))
                .startsWith("HTTP/1.1 403");
    }

    @Test
    void aHostMayEndInTheDotOfTheRootAndInNothingElse() throws IOException {
        start(WebServer.open(Access.loopback(0)));

        for (String own : List.of("localhost.:" + server.port(), "LocalHost.", "127.0.0.1.:80", "[::1]:80")) {
            assertThat(ask("GET / HTTP/1.1\nHost: " + own + "\n\n")).as(own).startsWith("HTTP/1.1 200");
        }
        for (String other : List.of("localhost.example.:80", "localhost..", "localhost:80.example")) {
            assertThat(ask("GET / HTTP/1.1\nHost: " + other + "\n\n")).as(other).startsWith("HTTP/1.1 403");
        }
    }

    /** Only the rules are asked; nothing is bound or sent. */
    @Test
    void anyOtherAddressGetsARandomTokenAndShortOnesAreRefused() throws IOException {
        InetAddress documentation = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1});
        Access access = Access.at(documentation, 80, null);

        assertThat(access.url(80, "/"))
                .matches("http://192.0.2.1:80/\\?token=[0-9a-f]{32}")
                .isNotEqualTo(Access.at(documentation, 80, null).url(80, "/"));
        assertThat(access.refusal(List.of("localhost"), "/")).isPresent();
        assertThatThrownBy(() -> Access.at(documentation, 80, "secret")).hasMessageContaining("16 to 200");
    }

    @Test
    void clientsThatNeverFinishAskingGiveWayWhenThereIsNoRoom() throws IOException {
        start(WebServer.open(Access.loopback(0), new ClientThreads(2, Duration.ofMillis(200))));
        try (Socket first = connect();
                Socket second = connect()) {
            first.getOutputStream().write('G');
            second.getOutputStream().write('G');

            await().atMost(Duration.ofSeconds(9))
                    .ignoreExceptions()
                    .pollDelay(Duration.ofMillis(100))
                    .until(() -> ask("GET / HTTP/1.1\nHost: localhost\n\n").startsWith("HTTP/1.1 200"));
        }
    }
}
