package dev.dualcam.emulator.stv0680;

import dev.dualcam.common.BadInputException;
import dev.dualcam.emulator.sensor.Scenes;
import java.io.IOException;
import java.util.List;

/** The cameras behind {@code --camera demo}: paced like real ones, and holding the sample captures. */
public final class DemoCameras {
    public static final String CIF = "stv0681-cif";
    public static final String VGA = "stv0681-vga";
    /** The first is the default. */
    public static final List<String> MODELS = List.of(CIF, VGA);

    private DemoCameras() {}

    public static Stv0680Emulator create(String model) throws IOException {
        return create(spec(model));
    }

    /** The sample captures in a camera of another make-up, such as an unpaced one. */
    public static Stv0680Emulator create(Stv0680Spec spec) throws IOException {
        return new Stv0680Emulator(spec).takePictures(12);
    }

    public static Stv0680Spec spec(String model) throws BadInputException {
        if (!MODELS.contains(model)) {
            throw new BadInputException(
                    "There is no model \"" + model + "\". Use " + String.join(" or ", MODELS) + ".");
        }
        return (model.equals(VGA) ? Stv0680Spec.vga() : Stv0680Spec.cif())
                .withPacing(true)
                .withScene(Scenes.demo())
                .withQuirks(Quirk.GARBLED_UPLOAD_REPLY, Quirk.DIRTY_PADDING);
    }
}
