package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.format.sound.EventNames;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.sounds.BankCost;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds build}. */
@Command(
        name = "build",
        description = "Make a bank file. Later sources replace the sounds of earlier ones, and the edits apply to every"
                + " sound file among them.",
        footer = "%nExample: dualcam sounds build starter good-picture=click.mp3 --end 0.4 --to my.dcbank")
final class BuildCommand extends Subcommand {
    private static final String BUZZER = "buzzer";

    @Parameters(
            arity = "1..*",
            paramLabel = "SOURCE",
            description = "EVENT=FILE, EVENT=buzzer, a sound file named for its event, a folder of those, a bank file,"
                    + " or \"starter\".")
    private List<Path> sources = new ArrayList<>();

    @Option(names = "--to", required = true, paramLabel = "BANK", description = "The file to write, such as my.dcbank.")
    private Path output = Path.of("");

    @Option(
            names = "--memory",
            paramLabel = "MBIT",
            description = "Refuse a bank that does not fit 16, or 64 (default).")
    private int memoryMbit = Megabits.LARGE;

    @Mixin
    private EditOptions edits = new EditOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        if (!Megabits.SIZES.contains(memoryMbit)) {
            throw wrongCall("--memory must be 16 or 64.");
        }
        SoundBank bank = SoundBank.EMPTY;
        for (Path source : sources) {
            bank = add(bank, source).withinLimit();
        }
        BankCost.of(bank, memoryMbit).requireFit();
        Banks.write(bank, output);
        BankReport.print(bank, this, json);
    }

    private SoundBank add(SoundBank bank, Path source) throws IOException {
        if (Banks.isBank(source)) {
            SoundBank read = Banks.read(source, this);
            return bank.with(Files.isDirectory(source) ? edited(read) : read);
        }
        String spelt = source.toString();
        int equals = spelt.indexOf('=');
        if (equals < 0 || Files.exists(source)) {
            BankSound sound = read(source);
            return bank.with(
                    EventNames.ofFile(source)
                            .orElseThrow(() -> new BadInputException(
                                    source + " is named for no event." + " Say which it is for, like "
                                            + SoundEvent.GOOD_PICTURE.key() + "=" + source + ".")),
                    sound);
        }
        SoundEvent event = EventNames.parse(spelt.substring(0, equals));
        String file = spelt.substring(equals + 1);
        if (file.isEmpty()) {
            throw wrongCall("Give a file, or \"" + BUZZER + "\", after " + spelt);
        }
        return file.equals(BUZZER) ? bank.withBuzzer(event) : bank.with(event, read(Path.of(file)));
    }

    private BankSound read(Path file) throws IOException {
        return edits.applyTo(BankFolder.readSound(file, Progress.NONE));
    }

    private SoundBank edited(SoundBank bank) throws BadInputException {
        SoundBank edited = bank;
        for (Map.Entry<SoundEvent, BankSound> sound : bank.sounds().entrySet()) {
            edited = edited.with(sound.getKey(), edits.applyTo(sound.getValue()));
        }
        return edited;
    }
}
