package dev.dualcam.cli.base;

import dev.dualcam.link.host.WindowsApi;
import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Where a command reads and writes. Results go to {@code out}; progress and errors go to {@code err}.
 *
 * @param interactive whether a person is there to watch progress and answer questions
 */
public record Terminal(BufferedReader in, PrintWriter out, PrintWriter err, boolean interactive) {
    /** A console gets its own encoding. A pipe gets UTF-8, as JSON requires. */
    public static Terminal system() {
        Optional<Console> console = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
        Charset charset = console.map(Console::charset).orElse(StandardCharsets.UTF_8);
        PrintWriter err = writer(WindowsApi.STANDARD_ERROR, System.err, charset);
        return new Terminal(
                new BufferedReader(new InputStreamReader(System.in, charset)),
                writer(WindowsApi.STANDARD_OUTPUT, new StandardOutput(err), charset),
                err,
                console.isPresent());
    }

    private static PrintWriter writer(int windowsStream, OutputStream bytes, Charset charset) {
        return new PrintWriter(
                WindowsApi.console(windowsStream).orElseGet(() -> new OutputStreamWriter(bytes, charset)), true);
    }

    /** Java 22 to 24 give a console even to a pipe, and add a method that tells the two apart. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
