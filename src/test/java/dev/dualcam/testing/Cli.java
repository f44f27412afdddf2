package dev.dualcam.testing;

import dev.dualcam.cli.CommandLineFront;
import dev.dualcam.cli.base.Terminal;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;

/** Runs the command line inside the test's own process. */
public final class Cli {
    private Cli() {}

    public static Tools.Result run(Object... arguments) {
        return runWithInput("", arguments);
    }

    public static Tools.Result runWithInput(String input, Object... arguments) {
        System.getProperties().putIfAbsent("dualcam.home", Tools.HOME.toString());
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new BufferedReader(new StringReader(input)), new PrintWriter(out), new PrintWriter(err), false);
        int exitCode = CommandLineFront.run(terminal, Tools.words(arguments).toArray(String[]::new));
        return new Tools.Result(exitCode, Tools.withNewlines(out.toString()), Tools.withNewlines(err.toString()));
    }
}
