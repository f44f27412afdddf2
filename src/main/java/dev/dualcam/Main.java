package dev.dualcam;

import dev.dualcam.cli.CommandLineFront;
import dev.dualcam.cli.base.Terminal;
import dev.dualcam.ui.DualcamWindow;
import java.util.List;

/** Opens the window when there are no arguments, and runs a command otherwise. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            DualcamWindow.open();
            System.exit(0);
        }
        System.setProperty("java.awt.headless", "true");
        // A command's messages are its output. The log would only repeat them, unless it is asked for.
        if (!List.of(arguments).contains("--verbose")) {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
        System.exit(CommandLineFront.run(Terminal.system(), arguments));
    }
}
