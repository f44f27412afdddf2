package dev.dualcam.cli;

import dev.dualcam.cli.base.Converters;
import dev.dualcam.cli.base.Terminal;
import dev.dualcam.cli.base.UserSettings;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.common.Version;
import dev.dualcam.service.family.BadAddressException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a call, runs its command, and turns every way of ending into a message and an exit code. */
public final class CommandLineFront {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private CommandLineFront() {}

    public static int run(Terminal terminal, String... call) {
        List<String> arguments = new ArrayList<>(List.of(call));

        if (!arguments.isEmpty() && arguments.get(0).equals("help")) {
            arguments.remove(0);
            arguments.add("--help");
        }
        // Options may come before the command's name as well as after it.
        int at = commandPosition(arguments);
        if (at >= 0) {
            arguments.add(0, arguments.remove(at));
        }
        HeadStart.giveTo(arguments);
        boolean verbose = arguments.contains("--verbose");
        CommandLine line = build(terminal, at >= 0 ? List.of(arguments.get(0)) : Commands.NAMES);
        line.setParameterExceptionHandler((wrong, words) -> explainWrongCall(wrong, terminal));
        line.setExecutionExceptionHandler((failure, command, parsed) -> explainFailure(failure, terminal, verbose));
        line.setExecutionStrategy(CommandLineFront::execute);
        try {
            int exitCode = line.execute(arguments.toArray(String[]::new));
            return terminal.out().checkError() ? Math.max(FAILED, exitCode) : exitCode;
        } catch (OutOfMemoryError exhausted) {
            terminal.err().println("Dualcam ran out of memory. Give it fewer or smaller files at a time.");
            return FAILED;
        }
    }

    static CommandLine build(Terminal terminal, List<String> commands) {
        // Left alone, picocli loads java.sql and all of java.time for converters that no command uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine line = new CommandLine(new RootCommand(terminal, new UserSettings(terminal)));
        line.getCommandSpec().version("Dualcam " + Version.current());
        commands.forEach(name -> line.addSubcommand(name, Commands.create(name)));
        Converters.registerWith(line);
        // In Git Bash on Windows, picocli would colour even what goes to a file.
        if (!terminal.interactive()) {
            line.setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int commandPosition(List<String> arguments) {
        boolean optionsFirst = !arguments.isEmpty() && arguments.get(0).startsWith("-");
        return IntStream.range(0, optionsFirst ? arguments.size() : Math.min(1, arguments.size()))
                .filter(i -> Commands.NAMES.contains(arguments.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static int explainWrongCall(ParameterException wrong, Terminal terminal) {
        terminal.err().println(wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err()
                .println("See \"" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return WRONG_CALL;
    }

    private static int explainFailure(Exception failure, Terminal terminal, boolean verbose) {
        terminal.err().println(Failures.describe(failure));
        if (verbose) {
            failure.printStackTrace(terminal.err());
        }
        return failure instanceof BadAddressException ? WRONG_CALL : FAILED;
    }

    /** A path that was typed has been checked, but one that an option has by default has not. */
    private static int execute(ParseResult parsed) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine command = commands.get(commands.size() - 1);
        for (ArgSpec argument : command.getCommandSpec().args()) {
            if (argument.getValue() instanceof Path path && !command.isUsageHelpRequested()) {
                try {
                    TypedPaths.requireResolvable(path);
                } catch (BadInputException garbled) {
                    throw new ParameterException(command, Failures.describe(garbled), garbled);
                }
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
