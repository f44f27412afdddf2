package dev.dualcam.cli.live;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.service.scanner.ScannerServer;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a server listens. */
final class ServerOptions {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "0 takes any free port. Default: " + MjpegServer.DEFAULT_PORT + " for serve, and "
                    + ScannerServer.DEFAULT_PORT + " for scanner.")
    private @Nullable Integer port;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description =
                    "Listen on this address, not on loopback. Other computers can then use the camera if they have"
                            + " the token. Nothing is encrypted.")
    private InetAddress host = InetAddress.getLoopbackAddress();

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The secret that each address must carry. Default: none on loopback, else a random one.")
    private @Nullable String token;

    Access access(Subcommand command, int usualPort) {
        int chosen = port == null ? usualPort : port;
        if (chosen < 0 || chosen > HIGHEST_PORT) {
            throw command.wrongCall("--port must be from 0 to " + HIGHEST_PORT + ".");
        }
        try {
            return Access.at(host, chosen, token);
        } catch (BadInputException weak) {
            throw command.wrongCall("--token: " + weak.getMessage());
        }
    }
}
