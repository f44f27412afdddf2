package dev.dualcam.cli;

import dev.dualcam.cli.base.Subcommand;
import picocli.CommandLine.Command;

/** {@code dualcam completion}. */
@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
    @Override
    protected void run() {
        print(picocli.AutoComplete.bash("dualcam", CommandLineFront.build(terminal(), Commands.NAMES)));
    }
}
