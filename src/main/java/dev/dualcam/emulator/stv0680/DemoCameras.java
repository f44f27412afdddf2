package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.library.ManifestReader;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The cameras behind {@code --camera demo}: paced like real ones, and holding the sample captures. */
public final class DemoCameras {
    public static final String CIF = "stv0681-cif";
    public static final String VGA = "stv0681-vga";
    /** The first is the default. */
    public static final List<String> MODELS = List.of(CIF, VGA);

    private static final String SAMPLES = "/dev/dualcam/sample-captures/";

    private DemoCameras() {}

    public static Stv0680Emulator create(String model) throws IOException {
        return create(spec(model));
    }

    /** The sample captures in a camera of another make-up. Only their list is read now; they fit in 16 Mbit. */
    public static Stv0680Emulator create(Stv0680Spec spec) throws IOException {
        String folder = SAMPLES + (spec.isVga() ? "vga/" : "cif/");
        Stv0680Emulator camera = new Stv0680Emulator(spec);
        for (RollEntry entry :
                ManifestReader.read(read(folder + Roll.MANIFEST), folder).entries()) {
            camera.loadLater(entry.header().orElseThrow(), () -> read(folder + entry.file()));
        }
        return camera;
    }

    public static Stv0680Spec spec(String model) {
        if (!MODELS.contains(model)) {
            throw new IllegalArgumentException("no model " + model);
        }
        return (model.equals(VGA) ? Stv0680Spec.vga() : Stv0680Spec.cif())
                .withPacing(true)
                .withScene(Scenes.demo())
                .withQuirks(Quirk.GARBLED_UPLOAD_REPLY, Quirk.DIRTY_PADDING);
    }

    private static byte[] read(String resource) {
        try (InputStream in = Objects.requireNonNull(DemoCameras.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
