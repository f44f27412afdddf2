package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.EventNames;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds edit}. */
@Command(name = "edit", description = "Trim, fade or level one sound in a bank file. Its source stays whole.")
final class EditCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BANK", description = "The bank file to change.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "EVENT", description = "An event's name or number.")
    private String eventName = "";

    @Option(names = "--reset", description = "First drop the edits that the sound has.")
    private boolean reset;

    @Mixin
    private EditOptions edits = new EditOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        SoundEvent event = EventNames.parse(eventName);
        SoundBank bank = BankFile.read(file);
        BankSound sound = Banks.soundOf(bank, event, file);
        SoundBank changed = bank.with(event, edits.applyTo(reset ? sound.withEdit(SoundEdit.NONE) : sound));
        Banks.write(changed, file);
        BankReport.print(changed, this, json);
    }
}
