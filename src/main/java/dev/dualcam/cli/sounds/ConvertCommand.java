package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.BankFolder;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds convert}. */
@Command(name = "convert", description = "Make a camera-ready WAV file: one channel, 8 bits, 11,025 Hz.")
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "WAV, AIFF, MP3, Ogg Vorbis or FLAC, of up to 12 minutes.")
    private Path input = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "OUT.wav", description = "The file to write.")
    private Path output = Path.of("");

    @Mixin
    private EditOptions edits = new EditOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        WavOutput.checkName(output, this);
        Destinations.requireOtherThan(input, output);
        WavOutput.write(edits.applyTo(BankFolder.readSound(input, Progress.NONE)), output, this, json);
    }
}
