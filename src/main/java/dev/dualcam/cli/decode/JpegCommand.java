package dev.dualcam.cli.decode;

import dev.dualcam.service.decode.BusFormat;
import picocli.CommandLine.Command;

/** Splits a stream of JPEGs. */
@Command(
        name = "jpeg",
        description = "One JPEG after another, as an STV0974 sends them. Their bytes are kept as they are.")
final class JpegCommand extends DecodeKind {
    @Override
    BusFormat kind() {
        return BusFormat.jpeg();
    }
}
