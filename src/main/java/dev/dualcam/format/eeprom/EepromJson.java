package dev.dualcam.format.eeprom;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.FormatVersions;
import dev.dualcam.common.Json;
import dev.dualcam.common.Spelling;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** EEPROM settings as JSON. A key that is left out keeps its default; one that is unknown is refused by name. */
public final class EepromJson {
    private static final int VERSION = 1;
    private static final int LARGEST_FILE_BYTES = 64 << 10;
    private static final String VERSION_KEY = "version";

    /** What {@link #describe} says about the image itself. Reading skips it, so that its output can be built again. */
    private static final String IMAGE_KEY = "image";

    private static final List<String> KEYS =
            Arrays.stream(EepromField.values()).map(EepromField::key).toList();

    private EepromJson() {}

    static boolean recognises(String text) {
        return Pattern.compile("(?m)^\\s*\\{\\s*([\"'\u201C}/#]|\\w+\\s*:)")
                .matcher(text)
                .find();
    }

    /** The settings as they are written, right or wrong. Only the shape of the file is checked. */
    public static EepromSettings read(Path file) throws IOException {
        ObjectNode json = Json.readObject(file, LARGEST_FILE_BYTES);
        FormatVersions.refuseNewer(file, json.path(VERSION_KEY).asInt(VERSION), VERSION);
        checkKeys(json, file);
        EepromSettings settings = EepromSettings.DEFAULT;
        for (EepromField field : EepromField.values()) {
            JsonNode value = json.path(field.key());
            if (!value.isMissingNode()) {
                settings = settings.with(field, text(field, value, file));
            }
        }
        return settings;
    }

    /** The image that a settings file describes, or a refusal that names the file and every wrong value. */
    public static EepromImage build(Path file) throws IOException {
        EepromSettings settings = read(file);
        if (!settings.problems().isEmpty()) {
            throw new BadInputException("In " + file + ", " + String.join(" ", settings.problems()));
        }
        return EepromImage.of(settings);
    }

    public static ObjectNode toJson(EepromSettings settings) {
        ObjectNode json = Json.object().put(VERSION_KEY, VERSION);
        settings.values().forEach((field, text) -> {
            if (!field.isString() && !isId(field) && text.matches("\\d{1,9}(\\.\\d)?")) {
                json.put(field.key(), new BigDecimal(text));
            } else {
                json.put(field.key(), text);
            }
        });
        return json;
    }

    /** The image's settings, and beside them its bytes and its faults. */
    public static ObjectNode describe(EepromImage image) {
        ObjectNode json = toJson(image.settings());
        ObjectNode facts = json.putObject(IMAGE_KEY)
                .put("bytes", HexFormat.of().formatHex(image.bytes()))
                .put("checksum", image.storedChecksum())
                .put("checksumIsRight", image.checksumIsRight());
        image.problems().forEach(facts.putArray("problems")::add);
        return json;
    }

    private static void checkKeys(ObjectNode json, Path file) throws BadInputException {
        List<String> unknown = new ArrayList<>();
        boolean allGuessed = true;
        for (Map.Entry<String, JsonNode> property : json.properties()) {
            String key = property.getKey();
            if (!KEYS.contains(key) && !key.equals(VERSION_KEY) && !key.equals(IMAGE_KEY) && !Json.isNote(key)) {
                Optional<String> meant = Spelling.closest(key, KEYS);
                allGuessed &= meant.isPresent();
                unknown.add("\"" + key.replaceAll("\\p{Cc}", " ") + "\""
                        + meant.map(guess -> " (did you mean \"" + guess + "\"?)")
                                .orElse(""));
            }
        }
        if (!unknown.isEmpty()) {
            throw new BadInputException(file + (unknown.size() == 1 ? " has an unknown key: " : " has unknown keys: ")
                    + String.join(", ", unknown) + "."
                    + (allGuessed ? "" : " The keys are " + String.join(", ", KEYS) + "."));
        }
    }

    private static String text(EepromField field, JsonNode value, Path file) throws BadInputException {
        if (value.isTextual()) {
            // A no-break space comes from pasting, and looks like any other.
            return value.textValue().replace('\u00A0', ' ');
        }
        if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
            throw new BadInputException("In " + file + ", \"" + field.key() + "\" must be "
                    + (field.isString() ? "text in quotes" : "a number or text") + ". Leave it out for the default.");
        }
        // JSON has no hexadecimal, so an id that is a number is a decimal one.
        return isId(field) && value.isIntegralNumber()
                ? Long.toHexString(value.longValue())
                : value.decimalValue().stripTrailingZeros().toPlainString();
    }

    private static boolean isId(EepromField field) {
        return field == EepromField.VENDOR_ID || field == EepromField.PRODUCT_ID;
    }
}
