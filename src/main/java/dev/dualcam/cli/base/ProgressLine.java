package dev.dualcam.cli.base;

import dev.dualcam.common.Quantities;
import dev.dualcam.service.Job;
import java.time.Duration;
import java.util.function.Consumer;

/** Shows a job's progress: one line rewritten in place for a person, or a line now and then for a log. */
public final class ProgressLine implements Consumer<Job.State>, AutoCloseable {
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(5);

    private long loggedNanos = System.nanoTime();
    private final Terminal terminal;
    private String shown = "";

    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(Job.State state) {
        if (state.step().isEmpty()) {
            return;
        }
        if (terminal.interactive()) {
            String left = state.timeLeft()
                    .map(time -> ", " + Quantities.time(time) + " left")
                    .orElse("");
            rewrite(state.step() + " (" + (int) (100 * state.fraction()) + "%" + left + ")");
        } else if (System.nanoTime() - loggedNanos > LOG_INTERVAL.toNanos()) {
            loggedNanos = System.nanoTime();
            terminal.err().println(state.step() + " (" + (int) (100 * state.fraction()) + "%)");
        }
    }

    @Override
    public synchronized void close() {
        if (terminal.interactive()) {
            rewrite("");
        }
    }

    private void rewrite(String line) {
        if (!line.equals(shown)) {
            terminal.err().print("\r" + " ".repeat(shown.length()) + "\r" + line);
            terminal.err().flush();
            shown = line;
        }
    }
}
