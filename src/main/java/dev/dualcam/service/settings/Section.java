package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One JSON object of the settings file. A missing field takes its default; one of the wrong type is refused by name. */
final class Section {
    private final JsonNode fields;

    Section(JsonNode fields) {
        this.fields = fields;
    }

    Section section(String name) throws BadInputException {
        return new Section(
                field(name, JsonNode::isObject, "an object in braces").orElseGet(Json::object));
    }

    boolean flag(String name) throws BadInputException {
        return field(name, JsonNode::isBoolean, "true or false")
                .map(JsonNode::booleanValue)
                .orElse(false);
    }

    int number(String name, int fallback) throws BadInputException {
        return field(name, value -> value.canConvertToExactIntegral() && value.canConvertToInt(), "a whole number")
                .map(JsonNode::intValue)
                .orElse(fallback);
    }

    Optional<String> text(String name) throws BadInputException {
        return field(name, JsonNode::isTextual, "text in quotes")
                .map(value -> value.textValue().strip());
    }

    List<String> texts(String name) throws BadInputException {
        List<String> texts = new ArrayList<>();
        for (JsonNode value :
                field(name, JsonNode::isArray, "a list in brackets").orElseGet(Json::array)) {
            texts.add(value.asText());
        }
        return texts;
    }

    Optional<Path> folder(String name) throws BadInputException {
        String text = text(name).orElse("");
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path folder =
                    text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
            if (!folder.isAbsolute()) {
                throw wrong(name, "the full path of a folder");
            }
            return Optional.of(folder);
        } catch (InvalidPathException illegal) {
            throw new BadInputException('"' + name + "\" is not a path that this system can use.", illegal);
        }
    }

    <E extends Enum<E>> E choice(String name, E fallback) throws BadInputException {
        Class<E> type = fallback.getDeclaringClass();
        return Ids.find(type, text(name).orElse(Ids.of(fallback)))
                .orElseThrow(() -> wrong(name, "one of " + String.join(", ", Ids.all(type))));
    }

    private Optional<JsonNode> field(String name, Predicate<JsonNode> fits, String expected) throws BadInputException {
        JsonNode value = fields.get(name);
        if (value == null || value.isNull()) {
            return Optional.empty();
        }
        if (!fits.test(value)) {
            throw wrong(name, expected);
        }
        return Optional.of(value);
    }

    private static BadInputException wrong(String name, String expected) {
        return new BadInputException('"' + name + "\" must be " + expected + ".");
    }
}
