package dev.dualcam.cli.decode;

import dev.dualcam.service.decode.BusFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Decodes pixels between BT.656 timing codes. */
@Command(name = "bt656", description = "Pixels with embedded BT.656 timing codes, as an STV0974 sends them.")
final class Bt656Command extends DecodeKind {
    @Option(
            names = "--pixels",
            paramLabel = "PIXELS",
            description = "uyvy (default), rgb565, rgb444 or rgb332. Other orders: vyuy, yuyv, yvyu; bgr for rgb; and"
                    + " \"be\" after a 16-bit name, as in rgb565be.")
    private String pixels = "uyvy";

    @Override
    BusFormat kind() {
        return BusFormat.bt656(pixels)
                .orElseThrow(() -> wrongCall("\"" + pixels + "\" is not a pixel format. Use one of: "
                        + String.join(", ", BusFormat.pixelFormats()) + "."));
    }
}
