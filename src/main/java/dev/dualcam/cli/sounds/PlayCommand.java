package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.format.sound.EventNames;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.sound.BankSound;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds play}. */
@Command(name = "play", description = "Play a file, or a bank's sounds, exactly as the camera would.")
final class PlayCommand extends Subcommand {
    private static final Duration GAP = Duration.ofMillis(400);

    @Parameters(index = "0", paramLabel = "FILE", description = "A sound file, a bank, or \"starter\".")
    private Path source = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "EVENT", description = "Only this sound of the bank.")
    private @Nullable String eventName;

    @Mixin
    private EditOptions edits = new EditOptions();

    @Override
    protected void run() throws IOException {
        try (SoundPlayer player = new SoundPlayer(Speaker.system())) {
            if (eventName != null) {
                play(player, Banks.soundOf(Banks.read(source, this), EventNames.parse(eventName), source));
            } else if (Banks.isBank(source)) {
                for (Map.Entry<SoundEvent, BankSound> sound :
                        Banks.read(source, this).sounds().entrySet()) {
                    note(sound.getKey().key());
                    play(player, sound.getValue());
                    Threads.pause(GAP);
                }
            } else {
                play(player, BankFolder.readSound(source, Progress.NONE));
            }
        }
    }

    private void play(SoundPlayer player, BankSound sound) throws IOException {
        player.playAndWait(edits.applyTo(sound).audition());
    }
}
