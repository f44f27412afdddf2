package dev.dualcam.cli.base;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The base of every command. A command that returns has done everything asked, unless it called {@link #fail}; an
 * {@link IOException} becomes one line and exit code 1; a {@link #wrongCall} becomes exit code 2.
 */
public abstract class Subcommand implements Callable<Integer> {
    /** The root of the command tree, which has what all commands share. */
    public interface Root {
        Terminal terminal();

        UserSettings settings();

        static Root of(@Nullable CommandSpec spec) {
            return (Root) Objects.requireNonNull(spec).root().userObject();
        }
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.",
            order = 101)
    boolean help;

    @Option(names = "--verbose", description = "Show the log, and stack traces.", order = 100)
    boolean verbose;

    private volatile boolean failed;

    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return failed ? 1 : 0;
    }

    public final Terminal terminal() {
        return Root.of(spec).terminal();
    }

    public final UserSettings settings() {
        return Root.of(spec).settings();
    }

    /** Prints a result. */
    public final void print(String line) {
        terminal().out().println(line);
    }

    public final void print(JsonNode result) {
        terminal().out().print(Json.format(result));
        terminal().out().flush();
    }

    /** Tells the user something that is no result. */
    public final void note(String line) {
        terminal().err().println(line);
    }

    /** Reports a part that could not be done. The command goes on, and ends with exit code 1. */
    public final void fail(String line) {
        failed = true;
        note(line);
    }

    public final ParameterException wrongCall(String message) {
        return new ParameterException(spec().commandLine(), message);
    }

    /** Waits for a job, showing its progress. */
    public final <T> T await(Job<T> job) throws IOException {
        try (ProgressLine line = new ProgressLine(terminal())) {
            return job.onProgress(line).await();
        }
    }

    protected final CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }
}
