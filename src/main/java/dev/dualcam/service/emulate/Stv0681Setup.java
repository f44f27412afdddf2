package dev.dualcam.service.emulate;

import dev.dualcam.common.BadInputException;
import dev.dualcam.emulator.stv0680.DemoCameras;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to build and fill an emulated STV0681. With neither a roll nor a count, it holds the sample captures.
 *
 * @param quirks beside those of the demo camera, which every real one is thought to have
 * @param pictures how many new pictures to take
 */
public record Stv0681Setup(
        String model,
        int megabits,
        boolean paced,
        boolean monochrome,
        boolean lowResolution,
        Set<Quirk> quirks,
        Optional<Path> roll,
        OptionalInt pictures) {

    /** {@code notices} hears of what in a roll is damaged or left out. */
    Stv0680Emulator build(Consumer<String> notices) throws IOException {
        Stv0680Spec demo = DemoCameras.spec(model);
        Stv0680Spec spec = demo.withMegabits(megabits)
                .withPacing(paced)
                .withMonochrome(monochrome)
                .withQuirks(
                        Stream.concat(demo.quirks().stream(), quirks.stream()).toArray(Quirk[]::new));
        Stv0680Emulator camera;
        if (roll.isPresent()) {
            camera = load(spec, Roll.openOrSalvage(roll.get(), notices), notices);
        } else {
            // The sample captures are in colour, and video would have erased them.
            boolean withoutSamples = pictures.isPresent() || monochrome || quirks.contains(Quirk.LEFT_IN_VIDEO);
            camera = withoutSamples ? new Stv0680Emulator(spec) : DemoCameras.create(spec);
        }
        camera.body().setLowResolution(lowResolution);
        if (pictures.isPresent()) {
            fill(camera, pictures.getAsInt());
        }
        return camera;
    }

    private static void fill(Stv0680Emulator camera, int count) throws BadInputException {
        int room = camera.body().picturesLeft();
        if (count > room) {
            throw new BadInputException("This camera has room for " + room + " pictures, not " + count + ".");
        }
        camera.takePictures(count);
    }

    private Stv0680Emulator load(Stv0680Spec spec, Roll source, Consumer<String> notices) throws IOException {
        Stv0680Emulator camera = new Stv0680Emulator(
                spec.withMonochrome(monochrome || source.camera().monochrome()));
        for (RollEntry listed : source.manifest().entries()) {
            if (listed.header().isEmpty()) {
                notices.accept(listed.file() + " did not come from a camera's memory, and is left out.");
                continue;
            }
            Entry entry = source.files().read(listed);
            StillFormat format = entry.header().format().orElse(spec.fullFormat());
            if (format.fromVgaSensor() != spec.fullFormat().fromVgaSensor()) {
                throw new BadInputException(source.folder() + " holds " + format + " pictures. Emulate "
                        + (format.fromVgaSensor() ? DemoCameras.VGA : DemoCameras.CIF) + " for it.");
            }
            if (!camera.loadLater(entry.header(), entry::bytes)) {
                throw new BadInputException(
                        source.folder() + " does not fit in " + megabits + " Mbit: the memory is full"
                                + " before entry " + listed.number() + ". Use more memory or a smaller roll.");
            }
        }
        return camera;
    }
}
