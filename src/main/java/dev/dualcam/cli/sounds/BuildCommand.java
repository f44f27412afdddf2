package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.TypedPaths;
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
    private List<String> sources = new ArrayList<>();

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
        for (String source : sources) {
            bank = add(bank, source).withinLimit();
        }
        BankCost.of(bank, memoryMbit).requireFit();
        Banks.write(bank, output);
        BankReport.print(bank, this, json);
    }

    /** The word is split before it becomes a path, as Windows has no path like "good-picture=C:\\click.wav". */
    private SoundBank add(SoundBank bank, String source) throws IOException {
        int equals = source.indexOf('=');
        if (equals < 0 || namesAFile(source)) {
            return add(bank, path(source));
        }
        SoundEvent event = EventNames.parse(source.substring(0, equals));
        String file = source.substring(equals + 1);
        if (file.isEmpty()) {
            throw wrongCall("Give a file, or \"" + BUZZER + "\", after " + source);
        }
        return file.equals(BUZZER) ? bank.withBuzzer(event) : bank.with(event, read(path(file)));
    }

    private SoundBank add(SoundBank bank, Path source) throws IOException {
        if (Banks.isBank(source)) {
            SoundBank read = Banks.read(source, this);
            return bank.with(Files.isDirectory(source) ? edited(read) : read);
        }
        BankSound sound = read(source);
        return bank.with(
                EventNames.ofFile(source)
                        .orElseThrow(() -> new BadInputException(source + " is named for no event."
                                + " Say which it is for, like " + SoundEvent.GOOD_PICTURE.key() + "=" + source + ".")),
                sound);
    }

    private static boolean namesAFile(String word) {
        try {
            return Files.exists(TypedPaths.parse(word));
        } catch (BadInputException noPath) {
            return false;
        }
    }

    private Path path(String word) {
        try {
            return TypedPaths.parse(word);
        } catch (BadInputException unusable) {
            throw wrongCall(Failures.describe(unusable));
        }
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
