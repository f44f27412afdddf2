package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Fields;
import dev.dualcam.link.usb.UsbId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What Dualcam does with cameras. The first applies to the window, and the second to it and to "watch". Other commands erase only when told to.
 *
 * @param allowUnconfirmedSounds the user's opt-in to sending sounds to a physical camera
 */
public record CameraSettings(
        boolean saveOnPlugIn, boolean eraseAfterSaving, boolean allowUnconfirmedSounds, List<UsbId> extraUsbIds) {
    public static final CameraSettings DEFAULT = new CameraSettings(false, false, false, List.of());

    static final String GROUP = "camera";
    static final List<String> NAMES =
            List.of("saveOnPlugIn", "eraseAfterSaving", "allowUnconfirmedSounds", "extraUsbIds");

    public CameraSettings {
        extraUsbIds = List.copyOf(new LinkedHashSet<>(extraUsbIds));
    }

    public CameraSettings withSaveOnPlugIn(boolean changed) {
        return new CameraSettings(changed, eraseAfterSaving, allowUnconfirmedSounds, extraUsbIds);
    }

    public CameraSettings withEraseAfterSaving(boolean changed) {
        return new CameraSettings(saveOnPlugIn, changed, allowUnconfirmedSounds, extraUsbIds);
    }

    public CameraSettings withUnconfirmedSounds(boolean allowed) {
        return new CameraSettings(saveOnPlugIn, eraseAfterSaving, allowed, extraUsbIds);
    }

    public CameraSettings withExtraUsbIds(List<UsbId> changed) {
        return new CameraSettings(saveOnPlugIn, eraseAfterSaving, allowUnconfirmedSounds, changed);
    }

    public CameraSettings plusUsbId(UsbId added) {
        List<UsbId> all = new ArrayList<>(extraUsbIds);
        all.add(added);
        return withExtraUsbIds(all);
    }

    static CameraSettings read(Fields fields, Consumer<String> problems) {
        return new CameraSettings(
                fields.flag("saveOnPlugIn", false),
                fields.flag("eraseAfterSaving", false),
                fields.flag("allowUnconfirmedSounds", false),
                readUsbIds(fields.get("extraUsbIds"), problems));
    }

    /** Splits text that names several ids, with commas, semicolons or spaces between them. */
    public static List<String> splitUsbIds(String typed) {
        return Stream.of(typed.replaceAll("\\s*:\\s*", ":").split("[,;\\s]+", -1))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private static List<UsbId> readUsbIds(JsonNode typed, Consumer<String> problems) {
        List<UsbId> ids = new ArrayList<>();
        for (JsonNode element : typed.isArray() ? typed : List.of(typed)) {
            for (String id : splitUsbIds(element.isContainerNode() ? element.toString() : element.asText())) {
                try {
                    ids.add(UsbId.parse(id));
                } catch (BadInputException unusable) {
                    problems.accept("one of \"extraUsbIds\" is not used. " + Failures.describe(unusable));
                }
            }
        }
        return ids;
    }

    void write(ObjectNode section) {
        section.put("saveOnPlugIn", saveOnPlugIn);
        section.put("eraseAfterSaving", eraseAfterSaving);
        section.put("allowUnconfirmedSounds", allowUnconfirmedSounds);
        ArrayNode ids = section.putArray("extraUsbIds");
        extraUsbIds.forEach(id -> ids.add(id.toString()));
    }
}
