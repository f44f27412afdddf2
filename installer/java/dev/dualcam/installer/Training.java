package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs Dualcam on the new runtime, to learn which classes are worth sharing. It proves the runtime whole, too. */
final class Training {
    private static final List<List<String>> COMMANDS = List.of(
            List.of("--help"),
            List.of("info", "--camera", "demo"),
            List.of("download", "--camera", "demo", "--only", "1", "--json"));

    private final Project project;
    private final JavaRuntime runtime;
    private final Set<String> classes = new LinkedHashSet<>();

    Training(Project project, JavaRuntime runtime) {
        this.project = project;
        this.runtime = runtime;
    }

    /** @param windowPrefix what goes before a command to give it a display; empty if there is none to be had */
    Path classList(Optional<List<String>> windowPrefix) throws IOException {
        for (List<String> command : COMMANDS) {
            learn(List.of(), command);
        }
        if (windowPrefix.isPresent()) {
            learn(windowPrefix.get(), List.of());
        } else {
            System.err.println(
                    "With no display and no xvfb-run, the window's classes are left out: it will open more slowly.");
        }
        return Files.write(project.work().resolve("classes.list"), classes);
    }

    private void learn(List<String> prefix, List<String> arguments) throws IOException {
        Path home = project.newWorkFolder("training");
        Path loaded = home.resolve("loaded.list");
        Program.of(prefix, runtime.java(), JavaRuntime.OPTIONS, "-XX:TieredStopAtLevel=1")
                .with("-XX:DumpLoadedClassList=" + loaded, "-cp", project.jar(), Project.MAIN_CLASS, arguments)
                .setting("DUALCAM_HOME", home)
                .setting("DUALCAM_QUIT_WHEN_READY", 1)
                .run();
        // Newer JDKs number the lines, and the numbers of two runs would clash.
        Files.readAllLines(loaded).stream()
                .filter(line -> !line.startsWith("#") && !line.contains(" source: "))
                // Java 17 shares picocli's old class files only if no shared lambda implements one.
                .filter(line -> !(line.startsWith("@lambda-proxy") && line.contains("picocli")))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .forEach(classes::add);
    }
}
