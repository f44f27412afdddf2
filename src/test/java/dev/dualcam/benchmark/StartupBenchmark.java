package dev.dualcam.benchmark;

import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;

/**
 * Times an installed launcher: commands from start to end, then the window until it is ready. Argument: the launcher,
 * by default the package's. The window needs a display, so run it under {@code xvfb-run -a}.
 */
public final class StartupBenchmark {
    private static final int RUNS = 15;
    private static final List<String> COMMANDS =
            List.of("--version", "info --camera demo", "list --camera demo --json");

    private StartupBenchmark() {}

    public static void main(String[] args) throws Exception {
        String launcher = args.length > 0 ? args[0] : "/opt/dualcam/bin/dualcam";
        Path home = Files.createTempDirectory("dualcam-startup");
        try {
            for (String command : COMMANDS) {
                time(launcher, command, home);
            }
        } finally {
            PathUtils.deleteDirectory(home);
        }
        WindowStartBenchmark.main(new String[] {launcher});
    }

    private static void time(String launcher, String command, Path home) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Tools.words(launcher, List.of(command.split(" ", -1))))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put(AppFolders.HOME_VARIABLE, home.toString());
        long[] millis = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException("This failed: " + builder.command());
            }
            millis[run] = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        }
        Arrays.sort(millis);
        System.out.printf(
                "dualcam %s: median %d ms (%d to %d) in %d runs%n",
                command, millis[RUNS / 2], millis[0], millis[RUNS - 1], RUNS);
    }
}
