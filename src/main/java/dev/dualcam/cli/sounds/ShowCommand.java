package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds show}. */
@Command(name = "show", description = "List a bank's sounds, and how many pictures they cost.")
final class ShowCommand extends Subcommand {
    @Parameters(paramLabel = "BANK", description = Banks.DESCRIPTION)
    private Path bank = Path.of("");

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        BankReport.print(Banks.read(bank, this), this, json);
    }
}
