package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.service.sounds.BankSender;
import dev.dualcam.sound.SoundBank;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam sounds fetch}. */
@Command(name = "fetch", description = "Save the sounds that were sent to a camera as a bank file. Changes nothing.")
final class FetchCommand extends Subcommand {
    @Option(names = "--to", required = true, paramLabel = "BANK", description = "The file to write.")
    private Path output = Path.of("");

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        SoundBank bank = camera.run(this, BankSender::fetch);
        if (bank.sounds().isEmpty()) {
            fail("The camera has no sounds that Dualcam sent, so " + output + " was not written.");
            return;
        }
        Banks.write(bank, output);
        BankReport.print(bank, this, json);
    }
}
