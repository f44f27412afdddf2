package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.EntryHeader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The cameras behind {@code --camera demo}: paced like real ones, and holding the sample captures. */
public final class DemoCameras {
    public static final String CIF = "stv0681-cif";
    public static final String VGA = "stv0681-vga";
    /** The first is the default. */
    public static final List<String> MODELS = List.of(CIF, VGA);

    static final String HEADERS_SUFFIX = "-headers.bin";

    private static final String SAMPLES = "/dev/dualcam/sample-captures/";

    private DemoCameras() {}

    public static Stv0680Emulator create(String model) throws IOException {
        return create(spec(model));
    }

    /**
     * The sample captures in a camera of another make-up; they fit in 16 Mbit. Only their headers are read now, and from
     * a plain copy, because starting a JSON parser would take a good part of a short command's time.
     */
    public static Stv0680Emulator create(Stv0680Spec spec) throws IOException {
        String roll = SAMPLES + (spec.isVga() ? "vga" : "cif");
        byte[] headers = read(roll + HEADERS_SUFFIX);
        Stv0680Emulator camera = new Stv0680Emulator(spec);
        for (int at = 0; at < headers.length; at += EntryHeader.LENGTH) {
            int number = at / EntryHeader.LENGTH + 1;
            camera.loadLater(
                    EntryHeader.parse(Arrays.copyOfRange(headers, at, at + EntryHeader.LENGTH)),
                    () -> read(roll + "/raw/" + RollEntry.label(number) + ".bin"));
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
