package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Json;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the WAV file that a command makes, and reports it. */
final class WavOutput {
    private WavOutput() {}

    static void write(BankSound sound, Path file, Subcommand command, JsonOption json) throws IOException {
        DurableFiles.replace(file, WavWriter.cameraReady(sound.cameraSamples()));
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
