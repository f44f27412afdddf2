package dev.dualcam.cli.eeprom;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Destinations;
import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromJson;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.sounds.EepromIds;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam eeprom build}. */
@Command(name = "build", description = "Make an image for a device programmer from a settings file.")
final class BuildImageCommand extends Subcommand {
    @Parameters(
            paramLabel = "SETTINGS.json",
            description =
                    "What \"eeprom defaults\" or \"eeprom show --json\" prints. A key left out keeps its default.")
    private Path input = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "FILE", description = "The image to write.")
    private Path output = Path.of("");

    @Option(names = "--format", paramLabel = "F", description = "binary or hex. Default: hex if FILE ends in .hex.")
    private EepromFiles.@Nullable Form form;

    @Option(names = "--add-id", description = "Add the image's USB id to those that Dualcam looks for.")
    private boolean addId;

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        EepromImage image = EepromJson.build(input);
        Destinations.requireOtherThan(input, output);
        Destinations.createFolderFor(output);
        EepromFiles.write(image, output, form == null ? EepromFiles.Form.ofName(output) : form);
        if (json.wanted()) {
            print(EepromJson.describe(image));
        } else {
            print(ImageReport.text(image));
        }
        UsbId id = EepromIds.of(image);
        if (addId) {
            EepromIds.rememberForUser(id);
            note("Dualcam now looks for cameras with the id " + id + ".");
        } else if (!EepromIds.isLookedFor(id, settings().get())) {
            note("Dualcam would not find a camera with the id " + id + ". Use --add-id to have it look for one.");
        }
    }
}
