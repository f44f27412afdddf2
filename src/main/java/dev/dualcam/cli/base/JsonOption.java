package dev.dualcam.cli.base;

import picocli.CommandLine.Option;

/** The {@code --json} flag, for a command with something to report. */
public final class JsonOption {
    @Option(names = "--json", description = "Report as JSON.", order = 99)
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }
}
