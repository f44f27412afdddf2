package dev.dualcam.cli;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Version;
import dev.dualcam.service.settings.AppFolders;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code dualcam manual}. The page is made from the commands themselves, so it cannot fall behind them. */
@Command(name = "manual", description = "Print the man page, in roff.")
final class ManualCommand extends Subcommand {
    private static final Set<String> COMMON_OPTIONS = Set.of("--help", "--verbose");

    @Override
    protected void run() {
        CommandSpec root = CommandLineFront.build(terminal(), Commands.NAMES).getCommandSpec();
        print(".TH DUALCAM 1 \"\" \"Dualcam " + Version.current() + "\" \"User Commands\"");
        section("NAME", "dualcam - manage pen, toy and web cameras");
        section("SYNOPSIS", "dualcam [COMMAND [OPTIONS]]");
        section(
                "DESCRIPTION",
                String.join(" ", root.usageMessage().description())
                        + " Every command takes --help, and --verbose for the log and stack traces.");
        print(".SH COMMANDS");
        describeSubcommands(root);
        section("EXIT STATUS", "0 if everything asked was done, 1 if not, 2 for a wrong call.");
        section(
                "ENVIRONMENT",
                AppFolders.HOME_VARIABLE + " moves the settings, the log and the default library into one folder.");
    }

    private void describeSubcommands(CommandSpec parent) {
        for (CommandLine line : new LinkedHashSet<>(parent.subcommands().values())) {
            CommandSpec command = line.getCommandSpec();
            String operands = command.positionalParameters().stream()
                    .map(operand -> " " + operand.paramLabel())
                    .collect(Collectors.joining());
            print(".SS " + escape(command.qualifiedName() + operands));
            print(escape(String.join(" ", command.usageMessage().description())));
            command.positionalParameters().forEach(operand -> item(operand.paramLabel(), operand.description()));
            for (CommandLine.Model.OptionSpec option : command.options()) {
                if (!option.hidden() && !COMMON_OPTIONS.contains(option.longestName())) {
                    String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
                    item(String.join(", ", option.names()) + value, option.description());
                }
            }
            describeSubcommands(command);
        }
    }

    private void section(String title, String text) {
        print(".SH " + title);
        print(escape(text));
    }

    private void item(String name, String[] description) {
        print(".TP");
        print("\\fB" + escape(name) + "\\fR");
        print(escape(String.join(" ", description)));
    }

    private static String escape(String text) {
        String plain = text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("\"", "\\(dq")
                .replaceAll("\\s+", " ");
        return plain.startsWith(".") || plain.startsWith("'") ? "\\&" + plain : plain;
    }
}
