package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Subcommand;
import picocli.CommandLine.Command;

/** {@code dualcam sounds}. */
@Command(
        name = "sounds",
        description = "Make custom sounds for an STV0681 camera, and clean up memos.",
        subcommands = {
            EventsCommand.class,
            ConvertCommand.class,
            BuildCommand.class,
            EditCommand.class,
            ShowCommand.class,
            ExportCommand.class,
            SendCommand.class,
            FetchCommand.class,
            PlayCommand.class,
            MicrophoneCommand.class,
            MemoCommand.class
        })
public final class SoundsCommand extends Subcommand {
    @Override
    protected void run() {
        throw wrongCall("Give one of " + String.join(", ", spec().subcommands().keySet()) + ".");
    }
}
