package dev.dualcam.library.profile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.common.FormatVersions;
import dev.dualcam.common.Json;
import dev.dualcam.common.Spelling;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.profile.StuckPixels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a profile as people type it. The numbers of a part belong together, so one that cannot be used throws {@link
 * IllegalArgumentException}, and its whole part takes the default.
 */
final class ProfileReader {
    private static final List<String> PARTS =
            List.of("matrix", "daylight", "black", "shading", "stuckPixels", "stripes", "lights");
    private static final int LONGEST_SIDE = 4096;
    private static final int LONGEST_LIST = 100;

    private final Path file;
    private final Fields root;
    private final Consumer<String> notices;

    ProfileReader(Path file, JsonNode json, Consumer<String> notices) {
        this.file = file;
        this.root = Fields.of(json, file.toString(), notices);
        this.notices = notices;
    }

    SensorProfile read() throws BadInputException {
        FormatVersions.refuseNewer(
                file, root.whole("version", 1, Integer.MAX_VALUE, ProfileFile.VERSION), ProfileFile.VERSION);
        checkNames();
        SensorProfile standard = SensorProfile.DEFAULT;
        return standard.withMatrix(part("matrix", "rows", standard.matrix(), ProfileReader::matrix))
                .withDaylight(part("daylight", "", standard.daylight(), ProfileReader::white))
                .withLights(
                        part("lights", "whites", standard.lights(), part -> list(part, "whites", ProfileReader::white)))
                .withBlackCode(part("black", "code", standard.blackCode(), ProfileReader::black))
                .withShading(part("shading", "greenFalloff", standard.shading(), ProfileReader::shading))
                .withStuckPixels(part(
                        "stuckPixels",
                        "frames",
                        standard.stuckPixels(),
                        part -> list(part, "frames", ProfileReader::stuckPixels)))
                .withStripes(part(
                        "stripes", "frames", standard.stripes(), part -> list(part, "frames", ProfileReader::stripes)));
    }

    /** Other JSON files have a version and a camera too, so a file with strange names and no part is refused. */
    private void checkNames() throws BadInputException {
        List<String> strange = root.json().properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> Stream.concat(PARTS.stream(), Stream.of("version", "camera"))
                        .noneMatch(name::equalsIgnoreCase))
                .toList();
        if (!strange.isEmpty() && PARTS.stream().noneMatch(root::has)) {
            throw new BadInputException(
                    file + " is not a sensor profile: it has none of " + String.join(", ", PARTS) + ".");
        }
        for (String name : strange) {
            root.refuse(
                    name,
                    Spelling.closest(name, PARTS)
                            .map(meant -> "Did you mean \"" + meant + "\"?")
                            .orElse("A profile has no such part."));
        }
    }

    /** A part may be written as the value of its {@code chief} field alone. */
    private <T> Fact<T> part(String name, String chief, Fact<T> standard, Function<Fields, T> value) {
        if (!root.has(name)) {
            return standard;
        }
        Fields part = root.get(name).isObject() ? root.section(name) : holding(chief, root.get(name));
        try {
            return new Fact<>(
                    value.apply(part),
                    part.flag("measured", true),
                    part.text("source", "Written in " + file.getFileName()));
        } catch (IllegalArgumentException unusable) {
            notices.accept(file + ": the default is used for \"" + name + "\", since " + unusable.getMessage() + ".");
            return standard;
        }
    }

    private static ColourMatrix matrix(Fields part) {
        return ColourMatrix.of(
                numbers(part, "rows").stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Illuminant white(Fields part) {
        double green = number(part, "green", 1);
        return new Illuminant(number(part, "red") / green, number(part, "blue") / green);
    }

    /** The profile holds the limits, so the code is tried in one. */
    private static double black(Fields part) {
        return SensorProfile.DEFAULT
                .withBlackCode(Fact.measured(number(part, "code"), ""))
                .blackCode()
                .value();
    }

    private static LensShading shading(Fields part) {
        double green = number(part, "greenFalloff");
        return new LensShading(
                number(part, "redFalloff", green),
                green,
                number(part, "blueFalloff", green),
                number(part, "centreX", number(part, "centerX", 0.5)),
                number(part, "centreY", number(part, "centerY", 0.5)));
    }

    private static <T> List<T> list(Fields part, String name, Function<Fields, T> element) {
        if (!part.get(name).isArray() || part.get(name).size() > LONGEST_LIST) {
            throw new IllegalArgumentException("\"" + name + "\" must be a list of at most " + LONGEST_LIST);
        }
        List<T> elements = new ArrayList<>();
        part.get(name).forEach(each -> elements.add(element.apply(Fields.quiet(each))));
        return elements;
    }

    private static StuckPixels stuckPixels(Fields frame) {
        int width = side(frame, "width");
        int height = side(frame, "height");
        List<Double> places = numbers(frame, "pixels");
        if (places.size() % 2 != 0) {
            throw new IllegalArgumentException("each of \"pixels\" must have an x and a y");
        }
        List<Integer> positions = new ArrayList<>();
        for (int at = 0; at < places.size(); at += 2) {
            positions.add(whole(places.get(at + 1), "a pixel's y", 0, height - 1) * width
                    + whole(places.get(at), "a pixel's x", 0, width - 1));
        }
        return new StuckPixels(width, height, positions);
    }

    private static ColumnStripes stripes(Fields frame) {
        int width = side(frame, "width");
        return new ColumnStripes(
                width,
                side(frame, "height"),
                numbers(frame, "offsets"),
                frame.has("gainErrors") ? numbers(frame, "gainErrors") : Collections.nCopies(width, 0.0));
    }

    private static int side(Fields frame, String name) {
        return whole(number(frame, name), "\"" + name + "\"", 1, LONGEST_SIDE);
    }

    private static int whole(double value, String what, int least, int most) {
        if (value != Math.rint(value) || value < least || value > most) {
            throw new IllegalArgumentException(what + " must be a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** All the numbers in a list, in lists within it, or in a line of text. */
    private static List<Double> numbers(Fields fields, String name) {
        JsonNode value = fields.get(name);
        List<Double> found = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(each -> found.addAll(numbers(holding(name, each), name)));
        } else if (value.isTextual()) {
            for (String word : value.asText().strip().split(",?[\\s;]+", -1)) {
                found.add(number(Fields.quiet(Json.object().put(name, word)), name));
            }
        } else {
            found.add(number(fields, name));
        }
        return found;
    }

    private static double number(Fields fields, String name, double fallback) {
        return fields.has(name) ? number(fields, name) : fallback;
    }

    private static double number(Fields fields, String name) {
        double value = Fields.quiet(fields.json()).number(name, -Double.MAX_VALUE, Double.MAX_VALUE, Double.NaN);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("\"" + name + "\""
                    + (fields.has(name) ? " holds something other than a number such as 0.25" : " is missing"));
        }
        return value;
    }

    private static Fields holding(String name, JsonNode value) {
        ObjectNode object = Json.object();
        object.set(name, value);
        return Fields.quiet(object);
    }
}
