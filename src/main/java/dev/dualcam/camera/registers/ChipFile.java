package dev.dualcam.camera.registers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.FormatVersions;
import dev.dualcam.common.Json;
import java.io.IOException;
import java.nio.file.Path;

/** What every JSON file for a chip begins with: the version of its format, and the chip that it is for. */
public final class ChipFile {
    private static final int VERSION = 1;
    private static final int LIMIT_BYTES = 256 * 1024;

    private ChipFile() {}

    static ObjectNode start(String chip) {
        return Json.object().put("version", VERSION).put("chip", chip);
    }

    /** Reads a file of at most 256 KiB and returns its one section, refusing a newer version or another chip's file. */
    public static JsonNode read(Path file, String chip, String section) throws IOException {
        ObjectNode root = Json.readObject(file, LIMIT_BYTES);
        int version = root.path("version").asInt();
        FormatVersions.refuseNewer(file, version, VERSION);
        if (version < 1 || !root.hasNonNull("chip") || !root.path(section).isContainerNode()) {
            throw new BadInputException(file + " is not a file of " + section + ": it needs \"version\": " + VERSION
                    + ", \"chip\" and \"" + section + "\".");
        }
        String named = root.path("chip").asText();
        if (!Words.same(named, chip)) {
            throw new BadInputException(
                    file + " is for the chip " + Words.quote(named) + ", and this one is the " + chip + ".");
        }
        return root.path(section);
    }
}
