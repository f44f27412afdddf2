package dev.dualcam.format.eeprom;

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

    int code() {
        return code;
    }

    /** The value in a settings file. */
    public String key() {
        return key;
    }
}
