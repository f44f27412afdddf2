package dev.dualcam.cli.registers;

import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.registers.RegisterEditor;
import dev.dualcam.service.registers.RegisterReading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows and changes the registers of an STV0974 or an STV0502. */
@Command(
        name = "registers",
        description = "Show, set, save and export the registers of an STV0974 or STV0502.",
        sortOptions = false,
        footer = {
            "",
            "The options act in the order listed here, and the registers are shown last. Example:",
            "  dualcam registers --camera demo:stv0974 --set clock=13 --set size=CIF"
        })
public final class RegistersCommand extends Subcommand {
    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Option(names = "--reset", description = "Put every setting back to its default.")
    private boolean reset;

    @Option(names = "--patch", paramLabel = "FILE", description = "Load firmware patches (STV0974).")
    private @Nullable Path patches;

    @Option(names = "--load", paramLabel = "FILE", description = "Load settings that --save wrote.")
    private @Nullable Path load;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a setting. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--calibrate",
            paramLabel = "FRAME.pgm",
            arity = "0..1",
            description = "Set gain and black level from a frame captured with the present settings (STV0502). The demo"
                    + " needs no file.")
    private @Nullable List<Path> calibrationFrames;

    @Option(names = "--save", paramLabel = "FILE", description = "Save the settings as JSON.")
    private @Nullable Path save;

    @Option(names = "--export", paramLabel = "FILE", description = "Write an initialisation table in C.")
    private @Nullable Path export;

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        List<Assignment> assignments = new ArrayList<>();
        for (String setting : settings) {
            try {
                assignments.add(Assignment.parse(setting));
            } catch (BadInputException malformed) {
                throw wrongCall(Failures.describe(malformed));
            }
        }
        if (calibrationFrames != null && calibrationFrames.size() > 1) {
            throw wrongCall("Give --calibrate one frame: it changes the settings that any other was captured with.");
        }
        RegisterReading reading =
                camera.use(session -> await(RegisterEditor.submit(session, desk -> work(desk, assignments))));
        if (json.wanted()) {
            print(RegisterReport.json(reading));
        } else {
            RegisterReport.lines(reading).forEach(this::print);
        }
    }

    private void work(RegisterEditor desk, List<Assignment> assignments) throws IOException {
        if (reset) {
            desk.reset();
        }
        if (patches != null) {
            note("Loaded " + Quantities.count(desk.patch(patches), "patch", "patches") + ".");
        }
        if (load != null) {
            desk.load(load);
        }
        if (!assignments.isEmpty()) {
            desk.set(assignments);
        }
        if (calibrationFrames != null) {
            note((calibrationFrames.isEmpty() ? desk.calibrateFromEmulator() : desk.calibrate(calibrationFrames.get(0)))
                    .summary());
        }
        if (save != null) {
            desk.save(save);
        }
        if (export != null) {
            desk.export(export);
        }
    }
}
