package dev.dualcam;

import dev.dualcam.cli.CommandLineFront;
import dev.dualcam.cli.base.Terminal;

/** Opens the window when there are no arguments, and runs a command otherwise. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        if (arguments.length == 0) {
            Class.forName("dev.dualcam.ui.DualcamWindow").getMethod("open").invoke(null);
            System.exit(0);
        }
        System.setProperty("java.awt.headless", "true");
        System.exit(CommandLineFront.run(Terminal.system(), arguments));
    }
}
