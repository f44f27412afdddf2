package dev.dualcam.format.eeprom;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which mains frequency the camera's exposure keeps in step with. */
public enum Flicker {
    /** Whichever the link on GPIO3 selects. */
    BOARD_LINK(0, "board-link"),
    FIXED_50_HZ(1, "50hz"),
    FIXED_60_HZ(2, "60hz");

    private final int code;
    private final String key;

    Flicker(int code, String key) {
        this.code = code;
        this.key = key;
    }

    /** Takes "50hz", "50 Hz" and "50" alike. */
    public static Optional<Flicker> parse(String text) {
        String spelt = text.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return Arrays.stream(values())
                .filter(flicker -> List.of(spelt, spelt + "hz").contains(flicker.key.replace("-", "")))
                .findFirst();
    }

    int code() {
        return code;
    }

    /** The value in a settings file. */
    public String key() {
        return key;
    }
}
