package dev.dualcam.library.picture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Locale;

/** Reads single fields leniently: a missing or unusable value gives the fallback. */
final class JsonFields {
    private JsonFields() {}

    static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E choice(JsonNode field, E fallback) {
        return Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                .filter(value -> id(value).equalsIgnoreCase(field.asText()))
                .findFirst()
                .orElse(fallback);
    }

    /** Goes through a double, so that a huge number saturates and does not wrap round. */
    static int whole(JsonNode field, int fallback) {
        return (int) Math.rint(field.asDouble(fallback));
    }
}
