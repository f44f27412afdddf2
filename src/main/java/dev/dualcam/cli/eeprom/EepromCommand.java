package dev.dualcam.cli.eeprom;

import dev.dualcam.cli.base.Subcommand;
import picocli.CommandLine.Command;

/** {@code dualcam eeprom}. */
@Command(
        name = "eeprom",
        description = "Make and read images of the EEPROM that customises an STV0681.",
        subcommands = {DefaultsCommand.class, BuildImageCommand.class, ShowImageCommand.class})
public final class EepromCommand extends Subcommand {
    @Override
    protected void run() {
        throw wrongCall("Give one of " + String.join(", ", spec().subcommands().keySet()) + ".");
    }
}
