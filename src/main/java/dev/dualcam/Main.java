package dev.dualcam;

import dev.dualcam.cli.CommandLineFront;
import dev.dualcam.cli.base.Terminal;
import dev.dualcam.common.Failures;
import dev.dualcam.link.host.NativeLibraries;
import dev.dualcam.link.host.Utf8Restart;
import dev.dualcam.link.host.WindowsArguments;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.ui.DualcamWindow;
import java.io.UncheckedIOException;
import java.util.List;

/** Opens the window when there are no arguments, and runs a command otherwise. */
public final class Main {
    private Main() {}

    public static void main(String[] fromJava) {
        Utf8Restart.ifInAsciiLocale();
        NativeLibraries.unpackWhereJavaCanLoad();
        if (fromJava.length == 0) {
            openWindow();
            System.exit(0);
        }
        List<String> arguments = WindowsArguments.asTyped(List.of(fromJava), Main.class.getName());
        System.setProperty("java.awt.headless", "true");
        // A command's messages are its output. The log would only repeat them, unless it is asked for.
        if (!arguments.contains("--verbose")) {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
        System.exit(CommandLineFront.run(Terminal.system(), arguments.toArray(String[]::new)));
    }

    private static void openWindow() {
        try {
            AppFolders.ofUser().logFolder();
        } catch (UncheckedIOException unusable) {
            System.err.println(Failures.describe(unusable));
            System.exit(1);
        }
        DualcamWindow.open();
    }
}
