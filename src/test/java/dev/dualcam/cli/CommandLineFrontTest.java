package dev.dualcam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineFrontTest {
    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpAndAPlaceInTheManual(String command) throws IOException {
        assertThat(Cli.run("help", command).assertSucceeded().out()).startsWith("Usage: dualcam " + command);
        assertThat(Path.of("docs", "command-line.md")).content().contains("`" + command);
    }

    @Test
    void theManPageAndTheCompletionScriptReachEverySubcommand() {
        assertThat(Cli.run("manual").assertSucceeded().out())
                .contains(".SS dualcam sounds convert", "\\fB\\-\\-only 1\\-5,9\\fR");
        assertThat(Cli.run("completion").assertSucceeded().out())
                .contains("_picocli_dualcam_eeprom_show", "--read-twice");
    }
}
