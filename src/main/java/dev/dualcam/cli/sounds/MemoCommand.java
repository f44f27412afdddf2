package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Converters;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Ids;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.MemoTrim;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.sound.Seconds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds memo}. */
@Command(
        name = "memo",
        description =
                "Trim or clean up a memo, overrule how its samples are read, or attach it. In a roll the choices are saved"
                        + " and its WAV file is made again; the raw bytes are never changed.")
final class MemoCommand extends Subcommand {
    private static final int LARGEST_MEMO_BYTES = Megabits.toBytes(Megabits.LARGE);

    /** The values of {@code --samples}. */
    enum Samples {
        AUTOMATIC,
        SIGNED,
        UNSIGNED;

        Optional<SampleEncoding> encoding() {
            return this == AUTOMATIC ? Optional.empty() : Optional.of(SampleEncoding.valueOf(name()));
        }
    }

    @Parameters(index = "0", paramLabel = "INPUT", description = "A roll, or a memo's raw .bin file.")
    private Path input = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "NUMBER", description = "The memo's number in the roll.")
    private @Nullable Integer number;

    @Option(names = "--samples", paramLabel = "KIND", description = "automatic, signed or unsigned.")
    private @Nullable Samples samples;

    @Option(names = "--remove-dc", negatable = true, description = "Centre the sound on zero.")
    private @Nullable Boolean removeDc;

    @Option(names = "--automatic-gain", negatable = true, description = "Lift quiet passages by up to 26 dB.")
    private @Nullable Boolean automaticGain;

    @Option(names = "--normalise", negatable = true, description = "Bring the peak to 1 dB below full scale.")
    private @Nullable Boolean normalise;

    @Option(
            names = "--start",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Leave out what comes before this.")
    private @Nullable Double start;

    @Option(
            names = "--end",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Leave out what comes after this.")
    private @Nullable Double end;

    @Option(names = "--attach", negatable = true, description = "Attach it to the picture or clip before it.")
    private @Nullable Boolean attach;

    @Option(names = "--to", paramLabel = "OUT.wav", description = "Write this file, and leave the roll as it is.")
    private @Nullable Path output;

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        if (output != null && attach != null) {
            throw wrongCall("--attach changes the roll, so it does not go with --to.");
        }
        if (Files.isDirectory(input)) {
            Roll roll = Roll.open(input);
            roll.problems().forEach(this::note);
            inRoll(roll);
            return;
        }
        byte[] raw = UserFiles.readBytes(input, LARGEST_MEMO_BYTES);
        if (output == null || number != null) {
            throw wrongCall("For a raw file, give --to OUT.wav and no number.");
        }
        if (raw.length == 0 || SoundReader.recognises(input)) {
            throw new BadInputException(
                    input + " is not a memo's raw bytes. Give its .bin file from the roll's raw folder.");
        }
        writeCopy(input, raw, chosen(MemoSettings.DEFAULT, raw), output);
    }

    private void inRoll(Roll roll) throws IOException {
        Item memo = find(roll);
        byte[] raw = roll.files().bytes(memo.first());
        MemoSettings settings = chosen(Memos.settings(memo), raw);
        if (output != null) {
            writeCopy(roll.files().file(memo.first()), raw, settings, output);
            return;
        }
        RollEditor editor = new RollEditors(Runnable::run).of(Library.around(roll.folder()), roll);
        Roll changed = editor.changeMemo(memo, Memos.settings(memo), settings).await();
        if (changed.files().developedFile(find(changed)).isEmpty()) {
            changed = editor.developAgain(memo).await();
        }
        report(changed.files().developedFile(find(changed)).orElseThrow(), raw, settings);
    }

    private Item find(Roll roll) throws BadInputException {
        List<Item> memos = roll.items().stream()
                .filter(item -> item.kind() == ItemKind.MEMO)
                .toList();
        List<Item> meant = memos.stream()
                .filter(memo -> number == null || number.equals(memo.number()))
                .toList();
        if (meant.size() != 1) {
            throw new BadInputException(
                    memos.isEmpty()
                            ? input + " has no memos."
                            : memos.stream()
                                    .map(memo -> String.valueOf(memo.number()))
                                    .collect(Collectors.joining(
                                            ", ", "Give the number of one of the memos in " + input + ": ", ".")));
        }
        return meant.get(0);
    }

    private MemoSettings chosen(MemoSettings base, byte[] raw) throws BadInputException {
        return new MemoSettings(
                samples == null ? base.encoding() : samples.encoding(),
                new CleanUp(
                        Objects.requireNonNullElse(removeDc, base.cleanUp().removeDc()),
                        Objects.requireNonNullElse(automaticGain, base.cleanUp().automaticGain()),
                        Objects.requireNonNullElse(normalise, base.cleanUp().normalise())),
                Objects.requireNonNullElse(attach, base.attached()),
                start == null && end == null
                        ? base.trim()
                        : chosenTrim(base.trim(), MemoTrim.NONE.seconds(raw.length)));
    }

    private MemoTrim chosenTrim(MemoTrim base, double lengthSeconds) throws BadInputException {
        double from = Objects.requireNonNullElse(start, base.startSeconds());
        double to = Objects.requireNonNullElse(end, base.endSeconds());
        if (from >= Math.min(to, lengthSeconds)) {
            throw new BadInputException("That would keep nothing of a memo of " + Seconds.text(lengthSeconds)
                    + ". Give a --start that comes before its end.");
        }
        return new MemoTrim(from, to >= lengthSeconds ? MemoTrim.TO_THE_END : to);
    }

    private void writeCopy(Path original, byte[] raw, MemoSettings settings, Path file) throws IOException {
        WavOutput.checkName(file, this);
        Destinations.requireOtherThan(original, file);
        Roll.requireNoFileOfARoll(file);
        WavOutput.save(MemoRenderer.wav(raw, settings), file);
        report(file, raw, settings);
    }

    private void report(Path file, byte[] raw, MemoSettings settings) {
        String readAs = Ids.of(MemoRenderer.encoding(raw, settings));
        double seconds = settings.trim().seconds(raw.length);
        if (json.wanted()) {
            print(settings.toJson()
                    .put("readAs", readAs)
                    .put("seconds", seconds)
                    .put("file", file.toString()));
        } else {
            print("Wrote " + file + ": " + Seconds.text(seconds) + ", from " + readAs + " samples.");
        }
    }
}
