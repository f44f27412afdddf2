package dev.dualcam.cli.decode;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.service.decode.BusFormat;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Develops the raw frames on a VV6404's data wires. */
@Command(name = "vv6404", description = "The 4-wire output of a VV6404 sensor, one or two nibbles to a byte.")
final class Vv6404Command extends DecodeKind {
    @Option(names = "--look", paramLabel = "L", description = "natural (default), vivid, period, mono or none.")
    private Look look = Look.NATURAL;

    @Option(names = "--fast", description = "Develop quickly, at the quality of live video.")
    private boolean fast;

    @Override
    BusFormat kind() {
        return BusFormat.vv6404();
    }

    @Override
    Optional<DevelopSettings> rawSettings() {
        return Optional.of(DevelopSettings.DEFAULT.withLook(look).withFast(fast));
    }
}
