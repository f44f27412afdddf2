package dev.dualcam.cli.decode;

import dev.dualcam.common.BadInputException;
import dev.dualcam.service.decode.BusFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Decodes pixels between BT.656 timing codes, or bare ones. */
@Command(
        name = "bt656",
        description = "Pixels with BT.656 timing codes, as an STV0974 sends them, or bare frames of a given size.")
final class Bt656Command extends DecodeKind {
    @Option(
            names = "--pixels",
            paramLabel = "PIXELS",
            description = "uyvy (default), rgb565, rgb444 or rgb332. Other orders: vyuy, yuyv, yvyu; bgr for rgb; and"
                    + " \"be\" after a 16-bit name, as in rgb565be.")
    private String pixels = "uyvy";

    @Option(
            names = "--size",
            paramLabel = "WIDTHxHEIGHT",
            description = "The size of bare frames, which a V4L2 device gives with no timing codes.")
    private @Nullable String size;

    private Optional<BusFormat> sized(String text) {
        Matcher sides = Pattern.compile("(\\d{1,5}) ?[xX×*:,] ?(\\d{1,5})").matcher(text.strip());
        if (!sides.matches()) {
            throw wrongCall("--size takes a width and a height, such as 640x480.");
        }
        try {
            return BusFormat.bt656(pixels, Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        } catch (BadInputException impossible) {
            throw wrongCall("--size: " + impossible.getMessage());
        }
    }

    @Override
    BusFormat kind() {
        return (size == null ? BusFormat.bt656(pixels) : sized(size))
                .orElseThrow(() -> wrongCall("\"" + pixels + "\" is not a pixel format. Use one of: "
                        + String.join(", ", BusFormat.pixelFormats()) + "."));
    }
}
