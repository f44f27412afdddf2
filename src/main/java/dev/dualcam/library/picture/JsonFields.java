package dev.dualcam.library.picture;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Ids;

/** Reads single fields leniently: a missing or unusable value gives the fallback. */
final class JsonFields {
    private JsonFields() {}

    static <E extends Enum<E>> E choice(JsonNode field, E fallback) {
        return Ids.find(fallback.getDeclaringClass(), field.asText()).orElse(fallback);
    }

    /** Goes through a double, so that a huge number saturates and does not wrap round. */
    static int whole(JsonNode field, int fallback) {
        return (int) Math.rint(field.asDouble(fallback));
    }
}
