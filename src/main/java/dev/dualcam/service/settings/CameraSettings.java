package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.link.usb.UsbId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * What Dualcam does with cameras. The first two apply to the window only: a command erases only when told to.
 *
 * @param allowUnconfirmedSounds the user's opt-in to sending sounds to a physical camera
 */
public record CameraSettings(
        boolean saveOnPlugIn, boolean eraseAfterSaving, boolean allowUnconfirmedSounds, List<UsbId> extraUsbIds) {
    public static final CameraSettings DEFAULT = new CameraSettings(false, false, false, List.of());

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

    static CameraSettings read(Section section) throws BadInputException {
        List<UsbId> ids = new ArrayList<>();
        for (String id : section.texts("extraUsbIds")) {
            ids.add(UsbId.parse(id));
        }
        return new CameraSettings(
                section.flag("saveOnPlugIn"),
                section.flag("eraseAfterSaving"),
                section.flag("allowUnconfirmedSounds"),
                ids);
    }

    void write(ObjectNode section) {
        section.put("saveOnPlugIn", saveOnPlugIn);
        section.put("eraseAfterSaving", eraseAfterSaving);
        section.put("allowUnconfirmedSounds", allowUnconfirmedSounds);
        ArrayNode ids = section.putArray("extraUsbIds");
        extraUsbIds.forEach(id -> ids.add(id.toString()));
    }
}
