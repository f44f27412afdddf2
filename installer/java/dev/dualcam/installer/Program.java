package dev.dualcam.installer;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** One run of an outside program. What it prints is shown only if it fails. */
final class Program {
    private static final long TIME_LIMIT_MINUTES = 20;

    private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());

    private Program() {}

    static Program of(Object... words) {
        return new Program().with(words);
    }

    static boolean isOnPath(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }

    /** Adds arguments. Lists among them are flattened. */
    Program with(Object... words) {
        for (Object word : words) {
            if (word instanceof List<?> list) {
                with(list.toArray());
            } else {
                builder.command().add(word.toString());
            }
        }
        return this;
    }

    Program in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    Program setting(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    /** Returns its standard output. */
    String run() throws IOException {
        Path out = Files.createTempFile("dualcam-installer", ".out");
        Path err = Files.createTempFile("dualcam-installer", ".err");
        try {
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!succeeds(process)) {
                throw new BuildFailure(
                        "This failed: " + String.join(" ", builder.command()) + "\n" + text(out) + text(err));
            }
            return text(out);
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static boolean succeeds(Process process) throws InterruptedIOException {
        try {
            return process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
