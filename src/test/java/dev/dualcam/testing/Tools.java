package dev.dualcam.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/**
 * Runs the Linux programs that judge Dualcam. A missing one skips the test, except in CI on Linux, where it fails it.
 */
public final class Tools {
    public static final List<String> QUICK_JAVA = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** Under JUnit's own limit, whose failure would not say what the program was doing. */
    private static final Duration TIME_LIMIT = Duration.ofMinutes(4);

    /** Stands in for the user's own folders. Each test process has one. */
    static final Path HOME = Path.of(
                    "target", "test-home", Long.toString(ProcessHandle.current().pid()))
            .toAbsolutePath();

    private Tools() {}

    /** How a program ended, and what it printed. */
    public record Result(int exitCode, String out, String err) {
        public Result assertSucceeded() {
            assertThat(exitCode).as("exit code; it printed:%n%s%s", out, err).isZero();
            return this;
        }
    }

    public static void require(String program, String debianPackage) {
        requireLinuxFor(program);
        boolean found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        requireThat(found, program + " is missing: install the Debian package " + debianPackage);
    }

    private static void requireLinuxFor(String program) {
        Assumptions.assumeTrue(OS.LINUX.isCurrentOs(), "needs the Linux program " + program);
    }

    public static void requireThat(boolean present, String whatIsMissing) {
        if (OS.LINUX.isCurrentOs() && "true".equals(System.getenv("CI"))) {
            assertThat(present).as(whatIsMissing).isTrue();
        }
        Assumptions.assumeTrue(present, whatIsMissing);
    }

    /**
     * The command that starts the packaged jar, which only tests named *IT can count on. Its runs are short, so Java's
     * optimising compiler would only take time from the other tests.
     */
    public static List<String> dualcam(Object... arguments) {
        List<String> command = dualcamAsShipped();
        command.addAll(1, QUICK_JAVA);
        command.addAll(words(arguments));
        return command;
    }

    /** The same with Java's own settings, for a benchmark. */
    public static List<String> dualcamAsShipped() {
        return words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Ddualcam.home=" + HOME,
                "-jar",
                Path.of("target", "dualcam.jar").toAbsolutePath());
    }

    /** Runs a command to its end. Lists among the words are flattened. */
    public static Result run(Object... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(words(command)));
    }

    public static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        String program = builder.command().get(0);
        if (!program.startsWith(System.getProperty("java.home"))) {
            requireLinuxFor(program);
        }
        Path out = Files.createTempFile("tool", ".out");
        Path err = Files.createTempFile("tool", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
            if (!ended) {
                List<String> running = process.descendants()
                        .flatMap(child -> child.info().command().stream())
                        .toList();
                fail(
                        "%s did not end within %s. It was running %s, and had printed:%n%s%s",
                        builder.command(), TIME_LIMIT, running, text(out), text(err));
            }
            return new Result(process.exitValue(), text(out), text(err));
        } finally {
            kill(process);
            Files.delete(out);
            Files.delete(err);
        }
    }

    public static void kill(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    public static List<String> words(Object... parts) {
        List<String> words = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof List<?> list) {
                words.addAll(words(list.toArray()));
            } else {
                words.add(part.toString());
            }
        }
        return words;
    }

    private static String text(Path file) throws IOException {
        return withNewlines(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }

    /** So that one expected text serves every system. */
    static String withNewlines(String printed) {
        return printed.replace(System.lineSeparator(), "\n");
    }
}
