package dev.dualcam.cli;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.cli.base.Terminal;
import dev.dualcam.cli.base.UserSettings;
import picocli.CommandLine.Command;

/** {@code dualcam} itself. */
@Command(
        name = "dualcam",
        mixinStandardHelpOptions = true,
        description = "Gets pictures, clips and sounds out of cameras built on the STV0680 and its sister chips."
                + " With no arguments it opens the window.",
        footer = "%nTo try it with no camera: dualcam download --camera demo --to pictures")
record RootCommand(Terminal terminal, UserSettings settings) implements Subcommand.Root {}
