package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Json;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Writes the WAV file that a command makes, and reports it. */
final class WavOutput {
    private WavOutput() {}

    /** A name such as song.mp3 would mislead, and may be that of a recording which the WAV file would replace. */
    static void checkName(Path file, Subcommand command) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (SoundReader.EXTENSIONS.stream().anyMatch(other -> !other.startsWith("wav") && name.endsWith("." + other))) {
            throw command.wrongCall(
                    "The result is a WAV file, so it cannot be called " + file + ". End its name in .wav.");
        }
    }

    static void save(byte[] wav, Path file) throws IOException {
        Destinations.createFolderFor(file);
        DurableFiles.replace(file, wav);
    }

    static void write(BankSound sound, Path file, Subcommand command, JsonOption json) throws IOException {
        save(WavWriter.cameraReady(sound.cameraSamples()), file);
        if (sound.clips()) {
            command.note("The loudest parts are clipped. Use --normalise, or less --gain.");
        }
        if (json.wanted()) {
            command.print(Json.object()
                    .put("file", file.toString())
                    .put("samples", sound.length())
                    .put("seconds", sound.seconds())
                    .put("clipped", sound.clips()));
        } else {
            command.print("Wrote " + file + ": " + Seconds.text(sound.seconds()) + ", 8 bits at 11,025 Hz.");
        }
    }
}
