package dev.dualcam.cli.calibrate;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of {@code calibrate} that give older rolls the profile. */
final class AdoptOptions {
    @Option(
            names = "--adopt",
            arity = "1..*",
            paramLabel = "ROLL",
            description = "Give these rolls a copy of the profile.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--develop-again", description = "Make those rolls' developed files again. Retouches are kept.")
    private boolean developAgain;

    void check(Subcommand command) {
        if (developAgain && folders.isEmpty()) {
            throw command.wrongCall("--develop-again goes with --adopt.");
        }
    }

    List<Roll> read() throws IOException {
        List<Roll> rolls = new ArrayList<>();
        for (Path folder : folders) {
            rolls.add(Roll.open(folder.toRealPath()));
        }
        return rolls;
    }

    /** Returns the folders of the rolls that took the profile. One that fails does not stop the rest. */
    List<Path> adopt(List<Roll> rolls, SensorProfile profile, Subcommand command) throws IOException {
        List<Path> adopted = new ArrayList<>();
        try (RollEditors editors = new RollEditors()) {
            for (Roll roll : rolls) {
                RollEditor editor = editors.of(Library.around(roll.folder()), roll);
                try {
                    command.await(editor.adoptProfile(profile));
                    adopted.add(roll.folder());
                    if (developAgain) {
                        command.await(editor.developAgain());
                    }
                } catch (CancelledException cancelled) {
                    throw cancelled;
                } catch (IOException failure) {
                    command.fail(Failures.describe(failure));
                }
            }
        }
        return adopted;
    }
}
