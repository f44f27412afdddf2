package dev.dualcam.media;

/** The 20 camera functions that can have a custom sound, in the order of table 2 of the STV0681 datasheet. */
public enum SoundEvent {
    POWER_ON("power-on"),
    POWER_OFF("power-off"),
    GOOD_PICTURE("good-picture"),
    BAD_PICTURE("bad-picture"),
    MEMORY_FULL("memory-full"),
    SELF_TIMER_1("self-timer-1"),
    SELF_TIMER_2("self-timer-2"),
    LOW_RESOLUTION("low-resolution"),
    HIGH_RESOLUTION("high-resolution"),
    PICTURE_DELETE("picture-delete"),
    SOUND_DELETE("sound-delete"),
    CLIP_DELETE("clip-delete"),
    CLEAR_MEMORY("clear-memory"),
    CONFIRM_ACTION("confirm-action"),
    LOW_POWER("low-power"),
    FLASHGUN_ON("flashgun-on"),
    FLASHGUN_OFF("flashgun-off"),
    FLASHGUN_TRIGGER("flashgun-trigger"),
    FREQUENCY_50_HZ("frequency-50hz"),
    FREQUENCY_60_HZ("frequency-60hz");

    private final String key;

    SoundEvent(String key) {
        this.key = key;
    }

    /** The event's name in bank files, in file names and on the command line. */
    public String key() {
        return key;
    }

    /** The event's row in the datasheet's table, from 1. */
    @SuppressWarnings("EnumOrdinal") // The declaration follows the table, and a test holds it to that.
    public int number() {
        return ordinal() + 1;
    }
}
