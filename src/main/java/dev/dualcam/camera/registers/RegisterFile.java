package dev.dualcam.camera.registers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** A chip's set-up as a JSON file that people can edit: each setting by name, in its own words or units. */
public final class RegisterFile {
    private static final String SECTION = "settings";

    private RegisterFile() {}

    public static void save(Path file, RegisterMap map, RegisterValues values) throws IOException {
        ObjectNode root = ChipFile.start(map.chip());
        ObjectNode settings = root.putObject(SECTION);
        map.storedFields().forEach(field -> settings.put(field.id(), field.show(values)));
        DurableFiles.save(file, Json.bytes(root));
    }

    /** The present values with the file's settings laid over them. Settings that it leaves out stay as they are. */
    public static RegisterValues load(Path file, RegisterMap map, RegisterValues present) throws IOException {
        JsonNode settings = ChipFile.read(file, map.chip(), SECTION);
        if (!settings.isObject()) {
            throw new BadInputException(file + ": \"settings\" must hold names and values between { and }.");
        }
        RegisterValues values = present;
        try {
            for (Map.Entry<String, JsonNode> entry : settings.properties()) {
                if (Json.isNote(entry.getKey())) {
                    continue;
                }
                Setting setting = map.editable(entry.getKey());
                if (!setting.register().isStored()) {
                    throw new BadInputException(setting.id() + " is a command, which a file cannot give. Remove it.");
                }
                values = setting.assign(values, entry.getValue().asText());
            }
        } catch (BadInputException refused) {
            throw new BadInputException(file + ": " + refused.getMessage(), refused);
        }
        return values;
    }
}
