package dev.dualcam.cli.support;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.CameraException;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.GateOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.report.GatedConsole;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam console}. */
@Command(
        name = "console",
        description = "Send single protocol commands and decode the replies: the one given, or one a line from standard"
                + " input. \"help\" lists them. Those that destroy data go through the same check as erase.")
public final class ConsoleCommand extends Subcommand {
    @Parameters(paramLabel = "WORD", description = "COMMAND [P1 [P2 [DATA... | LENGTH]]], in hexadecimal.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--unsafe", description = "Allow writes to flash and control registers, which can ruin a camera.")
    private boolean unsafe;

    @Mixin
    private GateOptions gate = new GateOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    private final ArrayNode replies = Json.array();

    @Override
    protected void run() throws IOException {
        GatedConsole console = new GatedConsole(Gate.of(gate.library(settings())), gate.unsavedAccepted(), unsafe);
        camera.use(session -> {
            if (!words.isEmpty()) {
                obey(String.join(" ", words), session, console);
            }
            for (String line = nextLine();
                    line != null && !line.equals("quit") && !line.equals("exit");
                    line = nextLine()) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    obey(line, session, console);
                }
            }
            return true;
        });
        if (json.wanted()) {
            print(Json.object().<ObjectNode>set("replies", replies));
        }
    }

    private @Nullable String nextLine() throws IOException {
        if (!words.isEmpty()) {
            return null;
        }
        if (terminal().interactive()) {
            terminal().err().append("> ").flush();
        }
        String line = terminal().in().readLine();
        return line == null ? null : line.replace("\uFEFF", "").strip();
    }

    private void obey(String line, CameraSession session, GatedConsole console) throws IOException {
        try {
            if (line.equals("help")) {
                await(session.submit((opened, progress) -> GatedConsole.help(opened)))
                        .forEach(json.wanted() ? this::note : this::print);
                return;
            }
            Map<String, String> reply =
                    await(session.submit((opened, progress) -> console.send(opened, line, progress)));
            reply.forEach(replies.addObject().put("command", line)::put);
            if (!json.wanted()) {
                reply.forEach((name, value) -> print(name + ": " + value));
            }
        } catch (UnsavedEntriesException shut) {
            fail(GateOptions.explain(shut));
        } catch (BadInputException | CameraException refused) {
            fail(Failures.describe(refused));
        }
    }
}
