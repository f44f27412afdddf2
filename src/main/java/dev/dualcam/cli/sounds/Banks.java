package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.StarterBank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Banks as the command line names them. */
final class Banks {
    static final String DESCRIPTION = "A bank file, a folder of sounds named for their events, or \"starter\".";

    private static final Path STARTER = Path.of("starter");

    private Banks() {}

    static boolean isBank(Path path) throws IOException {
        return isStarter(path) || Files.isDirectory(path) || BankFile.recognises(path);
    }

    static SoundBank read(Path path, Subcommand command) throws IOException {
        if (isStarter(path)) {
            return StarterBank.create();
        }
        if (!Files.isDirectory(path)) {
            return BankFile.read(path);
        }
        BankFolder.Contents contents = BankFolder.read(path, Progress.NONE);
        contents.unmatched().forEach(name -> command.note("Left out " + name + ", which is named for no event."));
        return contents.bank();
    }

    static BankSound soundOf(SoundBank bank, SoundEvent event, Path path) throws BadInputException {
        return bank.sound(event)
                .orElseThrow(() -> new BadInputException(path + " has no sound for " + event.key()
                        + ", which keeps the buzzer. Add one with \"sounds build\"."));
    }

    /** Writes a bank, in place of an older bank but of no other kind of file. */
    static void write(SoundBank bank, Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0 && !BankFile.recognises(file)) {
            throw new BadInputException(file + " exists and is no sound bank. Choose another name.");
        }
        Destinations.createFolderFor(file);
        BankFile.write(bank, file);
    }

    private static boolean isStarter(Path path) {
        return path.equals(STARTER) && !Files.exists(path);
    }
}
