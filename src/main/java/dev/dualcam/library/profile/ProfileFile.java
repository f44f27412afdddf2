package dev.dualcam.library.profile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Json;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.profile.StuckPixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A sensor profile as a JSON file; docs/calibrating.md has the format. A part that is the default is left out, so that
 * a better default reaches it.
 */
public final class ProfileFile {
    /** The name of the copy that a roll keeps in its folder. */
    public static final String IN_ROLL = "profile.json";

    static final int VERSION = 1;
    public static final int LARGEST_BYTES = 4 << 20;

    private ProfileFile() {}

    /** A part that cannot be used costs only that part, and {@code notices} gets a line about it. */
    public static SensorProfile read(Path file, Consumer<String> notices) throws IOException {
        return new ProfileReader(file, Json.readObject(file, LARGEST_BYTES), notices).read();
    }

    /** The default if there is no such file. */
    public static SensorProfile readOrDefault(Path file, Consumer<String> notices) throws IOException {
        return Files.exists(file) ? read(file, notices) : SensorProfile.DEFAULT;
    }

    /** {@code camera} is for people, and may be empty. */
    public static byte[] bytes(SensorProfile profile, String camera) {
        return Json.bytes(toJson(profile, camera));
    }

    public static ObjectNode toJson(SensorProfile profile, String camera) {
        ObjectNode root = Json.object().put("version", VERSION);
        if (!camera.isEmpty()) {
            root.put("camera", camera);
        }
        Parts parts = new Parts(profile, root);
        parts.put("matrix", SensorProfile::matrix, ProfileFile::putMatrix);
        parts.put("daylight", SensorProfile::daylight, ProfileFile::putWhite);
        parts.put("black", SensorProfile::blackCode, (part, code) -> part.put("code", code));
        parts.put("shading", SensorProfile::shading, ProfileFile::putShading);
        parts.put("stuckPixels", SensorProfile::stuckPixels, ProfileFile::putStuckPixels);
        parts.put("stripes", SensorProfile::stripes, ProfileFile::putStripes);
        parts.put("lights", SensorProfile::lights, ProfileFile::putLights);
        return root;
    }

    private record Parts(SensorProfile profile, ObjectNode root) {
        <T> void put(String name, Function<SensorProfile, Fact<T>> part, BiConsumer<ObjectNode, T> putValue) {
            Fact<T> fact = part.apply(profile);
            if (!fact.equals(part.apply(SensorProfile.DEFAULT))) {
                putValue.accept(
                        root.putObject(name).put("measured", fact.measured()).put("source", fact.source()),
                        fact.value());
            }
        }
    }

    private static void putMatrix(ObjectNode part, ColourMatrix matrix) {
        ArrayNode rows = part.putArray("rows");
        for (int row = 0; row < 3; row++) {
            rows.addArray().add(matrix.at(row, 0)).add(matrix.at(row, 1)).add(matrix.at(row, 2));
        }
    }

    private static void putWhite(ObjectNode into, Illuminant white) {
        into.put("red", white.red()).put("blue", white.blue());
    }

    private static void putLights(ObjectNode part, List<Illuminant> lights) {
        ArrayNode whites = part.putArray("whites");
        lights.forEach(white -> putWhite(whites.addObject(), white));
    }

    private static void putShading(ObjectNode part, LensShading shading) {
        part.put("redFalloff", shading.redFalloff())
                .put("greenFalloff", shading.greenFalloff())
                .put("blueFalloff", shading.blueFalloff())
                .put("centreX", shading.centreX())
                .put("centreY", shading.centreY());
    }

    private static void putStuckPixels(ObjectNode part, List<StuckPixels> sizes) {
        ArrayNode frames = part.putArray("frames");
        for (StuckPixels stuck : sizes) {
            ArrayNode pixels = addFrame(frames, stuck.width(), stuck.height()).putArray("pixels");
            stuck.positions()
                    .forEach(at -> pixels.addArray().add(at % stuck.width()).add(at / stuck.width()));
        }
    }

    private static void putStripes(ObjectNode part, List<ColumnStripes> sizes) {
        ArrayNode frames = part.putArray("frames");
        for (ColumnStripes stripes : sizes) {
            ObjectNode frame = addFrame(frames, stripes.width(), stripes.height());
            stripes.offsets().forEach(frame.putArray("offsets")::add);
            stripes.gainErrors().forEach(frame.putArray("gainErrors")::add);
        }
    }

    private static ObjectNode addFrame(ArrayNode frames, int width, int height) {
        return frames.addObject().put("width", width).put("height", height);
    }
}
