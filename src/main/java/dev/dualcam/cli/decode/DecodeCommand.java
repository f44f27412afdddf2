package dev.dualcam.cli.decode;

import dev.dualcam.cli.base.Subcommand;
import picocli.CommandLine.Command;

/** Turns captures of a chip's video bus into pictures or video. */
@Command(
        name = "decode",
        description = "Turn a capture of a chip's video bus into pictures or a video.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "%nKinds:%n",
        subcommands = {Bt656Command.class, JpegCommand.class, Vv6404Command.class})
public final class DecodeCommand extends Subcommand {
    @Override
    protected void run() {
        throw wrongCall("Name the kind of capture: "
                + String.join(", ", spec().subcommands().keySet()) + ".");
    }
}
