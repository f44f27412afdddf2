package dev.dualcam.format.eeprom;

/** The settings that an EEPROM holds, and where: the table in section 5.2 of the datasheet. */
public enum EepromField {
    VENDOR_ID("vendorId", 1, 2),
    PRODUCT_ID("productId", 3, 2),
    MAX_POWER("maxPowerMilliamps", 5, 1),
    MAX_POWER_WITH_AUDIO("maxPowerWithAudioMilliamps", 6, 1),
    AUTO_POWER_DOWN("autoPowerDownMillis", 7, 2),
    MODE_BUTTON_HOLD("modeButtonHoldMillis", 9, 2),
    FLICKER("flicker", 11, 1),
    SELF_TIMER_BEEPS("selfTimerBeeps", 12, 1),
    MANUFACTURER("manufacturer", 20, 35),
    PRODUCT("product", 55, 35),
    INTERFACE("interface", 90, 38);

    private final String key;
    private final int location;
    private final int length;

    EepromField(String key, int location, int length) {
        this.key = key;
        this.location = location;
        this.length = length;
    }

    /** The field's name in a settings file. */
    public String key() {
        return key;
    }

    public int location() {
        return location;
    }

    /** The bytes kept for the field. A string's first is its length. */
    public int length() {
        return length;
    }

    public boolean isString() {
        return location >= MANUFACTURER.location;
    }

    int mostCharacters() {
        return length - 1;
    }
}
