package dev.dualcam.cli.sounds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.format.sound.BankFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds export}. */
@Command(name = "export", description = "Write each sound of a bank as a camera-ready WAV file.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "BANK", description = Banks.DESCRIPTION)
    private Path bank = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "DIR", description = "The folder to write into.")
    private Path folder = Path.of("");

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        Destinations.requireOtherThan(bank, folder);
        List<Path> files = BankFolder.export(Banks.read(bank, this).forCamera(), folder);
        if (json.wanted()) {
            ObjectNode report = Json.object();
            files.stream().map(Path::toString).forEach(report.putArray("files")::add);
            print(report);
        } else {
            print("Wrote " + Quantities.count(files.size(), "WAV file") + " in " + folder + ".");
        }
    }
}
