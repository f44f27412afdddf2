package dev.dualcam.service.sounds;

import dev.dualcam.common.BadInputException;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.family.Stv0680Family;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.IOException;

/** The USB id that an EEPROM gives a camera, and whether Dualcam would find a camera that has it. */
public final class EepromIds {
    private EepromIds() {}

    public static UsbId of(EepromImage image) throws BadInputException {
        return UsbId.parse(image.settings().usbId());
    }

    public static boolean isLookedFor(UsbId id, Settings settings) {
        return new Stv0680Family().usbModels().containsKey(id)
                || settings.camera().extraUsbIds().contains(id);
    }

    /** Adds the id to the user's settings file. The window changes its own copy, with {@link #lookFor}. */
    public static void rememberForUser(UsbId id) throws IOException {
        SettingsFile.ofUser().update(settings -> lookFor(id, settings));
    }

    public static Settings lookFor(UsbId id, Settings settings) {
        return isLookedFor(id, settings)
                ? settings
                : settings.with(settings.camera().plusUsbId(id));
    }
}
