package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Host;
import dev.dualcam.common.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.slf4j.LoggerFactory;

/** Makes a scanner known by DNS-SD, which is how macOS, Windows and Android find one. */
final class Announcement implements AutoCloseable {
    private static final String SERVICE = "_uscan._tcp";
    private static final String DOMAIN = "local";
    /** Runs its arguments until its input closes, which happens even if Dualcam is killed. */
    private static final String WHILE_DUALCAM_LIVES =
            "exec 3<&0; (read -r _ <&3; kill $$) >/dev/null 2>&1 & exec \"$@\"";
    /** dns-sd runs for as long as the announcement stands, so an early end is its only sign of failure. */
    private static final Duration REFUSAL_TIME = Duration.ofMillis(500);

    private final Closeable responder;

    private Announcement(Closeable responder) {
        this.responder = responder;
    }

    /** A name of its own, so as not to compete with the system's responder for the computer's. */
    static String hostName(UUID id) {
        return shortName(id) + "." + DOMAIN;
    }

    static Announcement start(InetAddress address, URI scanner, UUID id) throws IOException {
        if (address.isAnyLocalAddress()) {
            throw new BadInputException("To be announced, the scanner must listen on one address, not on all.");
        }
        try {
            return Host.current() == Host.MACOS
                    ? throughSystem("/usr/bin/dns-sd", address, scanner, id)
                    : byItself(address, scanner, id);
        } catch (IOException failure) {
            throw new IOException(
                    "Cannot announce the scanner on " + address.getHostAddress() + " (" + failure.getMessage() + ").",
                    failure);
        }
    }

    /** The programs of macOS ask only its own responder, which does not listen to others on loopback. */
    static Announcement throughSystem(String dnsSd, InetAddress address, URI scanner, UUID id) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", WHILE_DUALCAM_LIVES, "sh", dnsSd));
        if (address.isLoopbackAddress()) {
            command.add("-lo");
        }
        command.addAll(List.of("-P", EsclDocuments.NAME, SERVICE, DOMAIN, Integer.toString(scanner.getPort())));
        command.addAll(List.of(hostName(id), address.getHostAddress()));
        facts(scanner, id).forEach((key, value) -> command.add(key + "=" + value));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Threads.pause(REFUSAL_TIME);
        if (!process.isAlive()) {
            throw new IOException(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip());
        }
        return new Announcement(process.getOutputStream());
    }

    private static Announcement byItself(InetAddress address, URI scanner, UUID id) throws IOException {
        JmDNS responder = JmDNS.create(address, shortName(id));
        responder.registerService(ServiceInfo.create(
                SERVICE + "." + DOMAIN + ".", EsclDocuments.NAME, scanner.getPort(), 0, 0, facts(scanner, id)));
        return new Announcement(responder);
    }

    private static String shortName(UUID id) {
        return "dualcam-" + id.toString().substring(0, 8);
    }

    private static Map<String, String> facts(URI scanner, UUID id) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("txtvers", "1");
        facts.put("vers", EsclDocuments.VERSION);
        facts.put("rs", scanner.getPath().substring(1));
        facts.put("ty", EsclDocuments.NAME + " camera");
        facts.put("pdl", String.join(",", ScanSettings.Format.mediaTypes()));
        facts.put("cs", "color,grayscale");
        facts.put("is", "platen,adf");
        facts.put("duplex", "F");
        facts.put("UUID", id.toString());
        return facts;
    }

    /** Says goodbye, which may take a few seconds. */
    @Override
    public void close() {
        try {
            responder.close();
        } catch (IOException failure) {
            LoggerFactory.getLogger(Announcement.class).warn("The announcement was not withdrawn", failure);
        }
    }
}
