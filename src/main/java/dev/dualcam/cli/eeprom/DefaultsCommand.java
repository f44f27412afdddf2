package dev.dualcam.cli.eeprom;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.format.eeprom.EepromJson;
import dev.dualcam.format.eeprom.EepromSettings;
import picocli.CommandLine.Command;

/** {@code dualcam eeprom defaults}. */
@Command(name = "defaults", description = "Print a settings file that has every key, to start from.")
final class DefaultsCommand extends Subcommand {
    @Override
    protected void run() {
        print(EepromJson.toJson(EepromSettings.DEFAULT));
    }
}
