package dev.dualcam.cli.calibrate;

import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Ids;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Measurement;
import dev.dualcam.format.image.ImageFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The pictures of {@code --preview}: STEP-before.png and STEP-after.png. */
final class BeforeAndAfter {
    private BeforeAndAfter() {}

    static void write(Calibration.Outcome outcome, Path folder) throws IOException {
        for (Map.Entry<Calibration.Step, Measurement> step : outcome.measured().entrySet()) {
            Destinations.createFolder(folder);
            String name = Ids.of(step.getKey());
            DurableFiles.replace(
                    folder.resolve(name + "-before.png"),
                    ImageFiles.png(step.getValue().before()));
            DurableFiles.replace(
                    folder.resolve(name + "-after.png"),
                    ImageFiles.png(step.getValue().after()));
        }
    }
}
