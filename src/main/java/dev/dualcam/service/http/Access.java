package dev.dualcam.service.http;

import dev.dualcam.common.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a server listens, and whom it answers. Away from loopback there is always a token. */
public final class Access {

    private static final int TOKEN_BYTES = 16;
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~-]{16,200}");

    /** The first step of the path, or a parameter. */
    private static final Pattern TOKEN_PLACES = Pattern.compile("(?:^/|[?&]token=)([^/?&]*)");

    /** A web page can point a name of its own at this machine, but its requests then carry that name. */
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1]|\\[(0:){7}1])");

    private final InetSocketAddress address;
    private final @Nullable String token;

    private final List<String> ownNames;

    private Access(InetSocketAddress address, @Nullable String token, List<String> ownNames) {
        this.address = address;
        this.token = token;
        this.ownNames = ownNames;
    }

    /** For programs on this computer. Port 0 takes any that is free. */
    public static Access loopback(int port) {
        return new Access(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), null, List.of());
    }

    /** Listens on a chosen address. If that is not loopback and no token is given, a random one is made. */
    public static Access at(InetAddress host, int port, @Nullable String token) throws BadInputException {
        if (token != null && !TOKEN.matcher(token).matches()) {
            throw new BadInputException("A token needs 16 to 200 letters, digits or any of - . _ ~.");
        }
        return new Access(
                new InetSocketAddress(host, port),
                token == null && !host.isLoopbackAddress() ? randomToken() : token,
                List.of());
    }

    /** The same rules, for a server that is also known by a name which it announces itself. */
    public Access alsoNamed(String hostName) {
        return new Access(address, token, List.of(hostName));
    }

    /** Whether any program on this computer is answered, and no other. */
    public boolean isOpenLoopback() {
        return token == null && address.getAddress().equals(InetAddress.getLoopbackAddress());
    }

    public InetSocketAddress address() {
        return address;
    }

    /** The address of a page, with the token if there is one. */
    String url(int port, String path) {
        return origin(port) + path + (token == null ? "" : "?token=" + token);
    }

    /** What starts the paths of a client that adds to its address, and so cannot carry the token in a query. */
    String pathPrefix() {
        return token == null ? "" : "/" + token;
    }

    String origin(int port) {
        InetAddress host = address.getAddress();
        String literal = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return "http://" + literal + ":" + port;
    }

    /** Why a request may not see the camera, if it may not. */
    Optional<String> refusal(List<String> hostHeaders, String target) {
        if (token != null) {
            return carriesToken(target, token)
                    ? Optional.empty()
                    : Optional.of("This camera needs its token. Use the whole address that Dualcam gave.");
        }
        return hostHeaders.size() == 1 && isOwnName(hostHeaders.get(0))
                ? Optional.empty()
                : Optional.of("This camera answers only to 127.0.0.1 and localhost.");
    }

    private boolean isOwnName(String host) {
        // macOS ends a name with the dot of the DNS root.
        String name = host.toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d{1,5})?$", "");
        return LOOPBACK_HOST.matcher(name).matches() || ownNames.contains(name);
    }

    private static boolean carriesToken(String target, String token) {
        byte[] expected = token.getBytes(StandardCharsets.UTF_8);
        return TOKEN_PLACES
                .matcher(target)
                .results()
                .anyMatch(given -> MessageDigest.isEqual(given.group(1).getBytes(StandardCharsets.UTF_8), expected));
    }

    private static String randomToken() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }
}
