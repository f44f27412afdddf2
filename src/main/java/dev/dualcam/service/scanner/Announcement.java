package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.slf4j.LoggerFactory;

/** Makes a scanner known by DNS-SD, which is how macOS and Windows find one. */
final class Announcement implements AutoCloseable {
    private static final String SERVICE = "_uscan._tcp.local.";
    private static final String DOMAIN = ".local";

    private final JmDNS responder;

    private Announcement(JmDNS responder) {
        this.responder = responder;
    }

    /** A name of its own, so as not to compete with the system's responder for the computer's. */
    static String newHostName() {
        return "dualcam-" + UUID.randomUUID().toString().substring(0, 8) + DOMAIN;
    }

    static Announcement start(InetAddress address, String hostName, URI scanner, UUID id) throws IOException {
        if (address.isAnyLocalAddress()) {
            throw new BadInputException("To be announced, the scanner must listen on one address, not on all.");
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("txtvers", "1");
        facts.put("vers", EsclDocuments.VERSION);
        facts.put("rs", scanner.getPath().substring(1));
        facts.put("ty", EsclDocuments.NAME + " camera");
        facts.put("pdl", "image/png,image/jpeg");
        facts.put("cs", "color,grayscale");
        facts.put("is", "platen,adf");
        facts.put("duplex", "F");
        facts.put("UUID", id.toString());
        JmDNS responder;
        try {
            responder = JmDNS.create(address, hostName.replace(DOMAIN, ""));
        } catch (IOException failure) {
            throw new IOException(
                    "Cannot announce the scanner on " + address.getHostAddress() + " (" + failure.getMessage() + ").",
                    failure);
        }
        responder.registerService(ServiceInfo.create(SERVICE, EsclDocuments.NAME, scanner.getPort(), 0, 0, facts));
        return new Announcement(responder);
    }

    /** Says goodbye, which takes a few seconds. */
    @Override
    public void close() {
        try {
            responder.close();
        } catch (IOException failure) {
            LoggerFactory.getLogger(Announcement.class).warn("The announcement was not withdrawn", failure);
        }
    }
}
