package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Library;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.http.Exchange;
import dev.dualcam.service.http.WebServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The eSCL protocol. The feeder holds the camera's stored pictures, and the flatbed takes a fresh one. */
public final class ScannerServer implements AutoCloseable {
    public static final int DEFAULT_PORT = 8681;

    private static final String ROOT = "/eSCL";
    private static final String JOBS = ROOT + "/ScanJobs";
    private static final Pattern JOB_PATH = Pattern.compile(JOBS + "/([0-9a-f-]+)(/NextDocument)?");
    private static final int LARGEST_REQUEST_BYTES = 16 << 10;

    /** The command or the window that the scanner works for. Asked on any thread, anew for each request. */
    public interface Host {
        /** The camera, if there is one. It may be in use by others too. */
        Optional<CameraSession> camera() throws IOException;

        DevelopSettings look();

        /** It knows the profile of each camera. Nothing is saved in it. */
        Library library();

        /** Clients show only that a scan failed, so the user is told why here. */
        void failed(String reason);
    }

    private final WebServer server;
    private final Host host;
    private final ScanSpooler spooler;
    private final UUID id;
    private Optional<Announcement> announcement = Optional.empty();

    private ScannerServer(WebServer server, UUID id, Host host) {
        this.server = server;
        this.host = host;
        this.spooler = new ScanSpooler(host);
        this.id = id;
    }

    /** With {@code announced}, it also makes itself known by DNS-SD, on the address where it listens. */
    public static ScannerServer start(Access access, boolean announced, Host host) throws IOException {
        UUID id = idOf(access.address());
        ScannerServer started = new ScannerServer(
                WebServer.open(announced ? access.alsoNamed(Announcement.hostName(id)) : access), id, host);
        started.server.serve(started::answer);
        try {
            if (announced) {
                started.announcement =
                        Optional.of(Announcement.start(access.address().getAddress(), URI.create(started.url()), id));
            }
            return started;
        } catch (IOException failure) {
            started.close();
            throw failure;
        }
    }

    /**
     * Clients remember a scanner by this, so it leaves out what changes from day to day: the token, a port that the
     * system chose, and the address of a network adapter that has a hardware address.
     */
    private static UUID idOf(InetSocketAddress listening) throws IOException {
        NetworkInterface adapter = listening.getAddress().isLoopbackAddress()
                ? null
                : NetworkInterface.getByInetAddress(listening.getAddress());
        byte[] hardware = adapter == null ? null : adapter.getHardwareAddress();
        String place = hardware == null
                ? listening.getAddress().getHostAddress()
                : HexFormat.of().formatHex(hardware);
        String name = EsclDocuments.NAME + "http://" + place + ":" + listening.getPort() + ROOT;
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }

    public String url() {
        return server.baseUrl(ROOT);
    }

    /** The address that a scanner on loopback has, whether or not it runs. */
    public static String loopbackUrl(int port) {
        return "http://127.0.0.1:" + port + ROOT;
    }

    @Override
    public void close() {
        server.close();
        spooler.close();
        announcement.ifPresent(Announcement::close);
    }

    private void answer(Exchange exchange) throws IOException, InterruptedException {
        String path = exchange.path().replaceAll("/+", "/").replaceFirst("/$", "");
        Matcher jobPath = JOB_PATH.matcher(path);
        if (isFromWebPage(exchange)) {
            exchange.explain(HttpURLConnection.HTTP_FORBIDDEN, "A web page may not use this scanner.");
        } else if (path.equals(ROOT + "/ScannerCapabilities") && allows(exchange, "GET")) {
            sendXml(exchange, EsclDocuments.capabilities(id, spooler.status().beds()));
        } else if (path.equals(ROOT + "/ScannerStatus") && allows(exchange, "GET")) {
            ScanSpooler.Status status = spooler.status();
            String jobs = status.job()
                    .map(job -> EsclDocuments.job(exchange.pathOf(JOBS + "/" + job.id), job))
                    .orElse("");
            sendXml(exchange, EsclDocuments.status(status.state(), status.feeder(), jobs));
        } else if (path.equals(JOBS) && allows(exchange, "POST")) {
            startJob(exchange);
        } else if (jobPath.matches() && allows(exchange, jobPath.group(2) == null ? "DELETE" : "GET")) {
            serveJob(exchange, spooler.job().filter(job -> job.id.equals(jobPath.group(1))));
        } else if (!exchange.isAnswered()) {
            exchange.explain(
                    HttpURLConnection.HTTP_NOT_FOUND,
                    "This is an eSCL scanner. Give its address to a scanning program.");
        }
    }

    /** Browsers mark what a page makes them send. Old ones do not mark forms, of which only plain text can hold XML. */
    private static boolean isFromWebPage(Exchange exchange) {
        return !exchange.headers("Origin").isEmpty()
                || !exchange.headers("Referer").isEmpty()
                || exchange.headers("Sec-Fetch-Site").stream().anyMatch(site -> !site.equals("none"))
                || exchange.headers("Content-Type").stream()
                        .anyMatch(type -> type.matches("(?is)\\s*(text/plain|multipart/).*"));
    }

    private static boolean allows(Exchange exchange, String method) throws IOException {
        // HEAD would use up a page.
        boolean allowed = exchange.method().equals(method) && !exchange.isHead();
        if (!allowed) {
            exchange.with("Allow", method).explain(HttpURLConnection.HTTP_BAD_METHOD, "Use " + method + ".");
        }
        return allowed;
    }

    private void startJob(Exchange exchange) throws IOException, InterruptedException {
        Optional<byte[]> body = exchange.body(LARGEST_REQUEST_BYTES);
        if (body.isEmpty()) {
            return;
        }
        ScanSettings settings;
        try {
            settings = ScanSettings.parse(body.get());
        } catch (BadInputException wrong) {
            host.failed(Failures.describe(wrong));
            boolean wellFormed = wrong instanceof ScanSettings.NotOfferedException;
            exchange.explain(
                    wellFormed ? HttpURLConnection.HTTP_CONFLICT : HttpURLConnection.HTTP_BAD_REQUEST,
                    Failures.describe(wrong));
            return;
        }
        Optional<ScanJob> job = attempt(exchange, () -> Optional.of(spooler.start(settings)));
        if (job.isPresent()) {
            exchange.with("Location", exchange.urlOf(JOBS + "/" + job.get().id))
                    .send(HttpURLConnection.HTTP_CREATED, "text/plain", new byte[0]);
        }
    }

    private void serveJob(Exchange exchange, Optional<ScanJob> job) throws IOException, InterruptedException {
        if (job.isPresent() && exchange.method().equals("DELETE")) {
            job.get().end(ScanJob.State.CANCELED);
            exchange.explain(HttpURLConnection.HTTP_OK, "The job has ended.");
            return;
        }
        Optional<byte[]> page = job.isEmpty() ? Optional.empty() : attempt(exchange, () -> spooler.nextPage(job.get()));
        if (page.isPresent()) {
            exchange.send(HttpURLConnection.HTTP_OK, job.orElseThrow().settings.format().mediaType, page.get());
        } else if (!exchange.isAnswered()) {
            exchange.explain(HttpURLConnection.HTTP_NOT_FOUND, "There are no more pages.");
        }
    }

    private interface CameraWork<T> {
        Optional<T> run() throws IOException, InterruptedException, TimeoutException;
    }

    /** Answers the client itself if the work fails. Clients try again after "unavailable", and stop at "conflict". */
    private <T> Optional<T> attempt(Exchange exchange, CameraWork<T> work) throws IOException, InterruptedException {
        try {
            return work.run();
        } catch (TimeoutException busy) {
            exchange.with("Retry-After", "1").explain(HttpURLConnection.HTTP_UNAVAILABLE, "The camera is busy.");
        } catch (IOException failure) {
            host.failed(Failures.describe(failure));
            exchange.explain(HttpURLConnection.HTTP_CONFLICT, Failures.describe(failure));
        }
        return Optional.empty();
    }

    private static void sendXml(Exchange exchange, String xml) throws IOException {
        exchange.send(HttpURLConnection.HTTP_OK, "text/xml; charset=utf-8", xml.getBytes(StandardCharsets.UTF_8));
    }
}
