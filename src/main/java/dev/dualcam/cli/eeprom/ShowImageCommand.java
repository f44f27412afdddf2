package dev.dualcam.cli.eeprom;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromJson;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dualcam eeprom show}. */
@Command(name = "show", description = "Show an image's settings and bytes. Any fault in it is named, with exit code 1.")
final class ShowImageCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A binary or Intel HEX image.")
    private Path file = Path.of("");

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        EepromImage image = EepromFiles.read(file);
        if (json.wanted()) {
            print(EepromJson.describe(image));
        } else {
            print(ImageReport.text(image));
        }
        image.problems().forEach(problem -> fail(file + ": " + problem));
    }
}
