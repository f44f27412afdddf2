package dev.dualcam.benchmark;

import dev.dualcam.Main;
import dev.dualcam.service.settings.AppFolders;
import java.io.BufferedReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;

/**
 * Times a launcher from its start until the window says that it is ready. It needs a display, so run it under
 * {@code xvfb-run -a}. Arguments: the command, such as an installed {@code dualcam}; with none, these classes.
 */
public final class WindowStartBenchmark {
    private static final int RUNS = 7;

    private WindowStartBenchmark() {}

    public static void main(String[] args) throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        List<String> command = args.length > 0
                ? List.of(args)
                : List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        Path home = Files.createTempDirectory("dualcam-start");
        long[] wall = new long[RUNS];
        long[] cpu = new long[RUNS];
        try {
            for (int run = 0; run < RUNS; run++) {
                ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
                builder.environment().put(AppFolders.HOME_VARIABLE, home.toString());
                builder.environment().put("DUALCAM_QUIT_WHEN_READY", "1");
                long start = System.nanoTime();
                Process window = builder.start();
                try (BufferedReader output = window.inputReader(StandardCharsets.UTF_8)) {
                    if (output.lines().noneMatch(line -> line.contains("Window ready"))) {
                        throw new IllegalStateException("The window did not open. Is there a display?");
                    }
                    wall[run] = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                    cpu[run] = window.info()
                            .totalCpuDuration()
                            .orElse(Duration.ZERO)
                            .toMillis();
                    output.transferTo(Writer.nullWriter());
                }
                window.waitFor();
            }
        } finally {
            PathUtils.deleteDirectory(home);
        }
        Arrays.sort(wall);
        Arrays.sort(cpu);
        System.out.printf(
                "Window ready: median %d ms (%d to %d) in %d runs; median processor time %d ms%n",
                wall[RUNS / 2], wall[0], wall[RUNS - 1], RUNS, cpu[RUNS / 2]);
    }
}
