package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Converters;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.Microphone;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundEdit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam sounds record}. */
@Command(name = "record", description = "Record a camera-ready WAV file from the computer's microphone.")
final class MicrophoneCommand extends Subcommand {
    @Option(
            names = "--seconds",
            converter = Converters.Seconds.class,
            required = true,
            paramLabel = "N",
            description = "How long to record.")
    private double seconds;

    @Option(names = "--to", required = true, paramLabel = "OUT.wav", description = "The file to write.")
    private Path output = Path.of("");

    @Mixin
    private EditOptions edits = new EditOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        long longest = TimeUnit.MINUTES.toSeconds(SoundReader.LONGEST_MINUTES);
        if (Double.isNaN(seconds) || seconds <= 0 || seconds > longest) {
            throw wrongCall("--seconds must be above 0, and " + longest + " at most.");
        }
        WavOutput.checkName(output, this);
        note("Recording for " + Seconds.text(seconds) + "...");
        Sound sound = Microphone.system().record(seconds, level -> true);
        WavOutput.write(edits.applyTo(new BankSound("the recording", sound, SoundEdit.NONE)), output, this, json);
    }
}
