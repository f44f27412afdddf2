package dev.dualcam.sound;

import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import java.util.EnumMap;
import java.util.Map;

/** The bank that ships with Dualcam: chimes and clicks for all 20 events, together smaller than one CIF picture. */
public final class StarterBank {
    // MIDI notes. A camera's tiny loudspeaker carries little below these.
    private static final int G4 = 67;
    private static final int A_FLAT_4 = 68;
    private static final int C5 = 72;
    private static final int E_FLAT_5 = 75;
    private static final int E5 = 76;
    private static final int G5 = 79;
    private static final int C6 = 84;
    private static final int E6 = 88;

    private StarterBank() {}

    public static SoundBank create() {
        Map<SoundEvent, BankSound> sounds = new EnumMap<>(SoundEvent.class);
        for (SoundEvent event : SoundEvent.values()) {
            sounds.put(event, sound(event));
        }
        return new SoundBank(sounds);
    }

    private static BankSound sound(SoundEvent event) {
        return switch (event) {
            case POWER_ON -> named("Rising chime", Synthesiser.melody(0.09, 0.4, C5, E5, G5, C6));
            case POWER_OFF -> named("Falling chime", Synthesiser.melody(0.09, 0.4, C6, G5, E5, C5));
            case GOOD_PICTURE ->
                named(
                        "Click-whirr",
                        new Synthesiser(0.55)
                                .click(0, 0.04, 2600)
                                .click(0.08, 0.06, 1700)
                                .buzz(0.17, 0.33, 130)
                                .click(0.5, 0.04, 900));
            case BAD_PICTURE -> named("Uh-oh", Synthesiser.melody(0.16, 0.3, E_FLAT_5, G4));
            case MEMORY_FULL -> named("Three knocks", Synthesiser.melody(0.15, 0.18, A_FLAT_4, A_FLAT_4, A_FLAT_4));
            case SELF_TIMER_1 -> named("Tick", Synthesiser.melody(0, 0.1, C6));
            case SELF_TIMER_2 -> named("Get ready", Synthesiser.melody(0.08, 0.25, E6, E6, E6, E6));
            case LOW_RESOLUTION -> named("Step down", Synthesiser.melody(0.1, 0.2, G5, C5));
            case HIGH_RESOLUTION -> named("Step up", Synthesiser.melody(0.1, 0.2, C5, G5));
            case PICTURE_DELETE -> named("Drop", new Synthesiser(0.22).glide(0, 0.22, 1600, 400));
            case SOUND_DELETE -> named("Low drop", new Synthesiser(0.22).glide(0, 0.22, 900, 250));
            case CLIP_DELETE ->
                named(
                        "Two drops",
                        new Synthesiser(0.32).glide(0, 0.14, 1600, 600).glide(0.16, 0.16, 1300, 400));
            case CLEAR_MEMORY ->
                named(
                        "Swept clean",
                        new Synthesiser(0.65).glide(0, 0.4, 2800, 300).chime(0.4, 0.25, C6));
            case CONFIRM_ACTION -> named("Are you sure?", Synthesiser.melody(0.08, 0.18, G5, C6));
            case LOW_POWER ->
                named(
                        "Running down",
                        new Synthesiser(0.5).glide(0, 0.2, 700, 560).glide(0.24, 0.26, 560, 330));
            case FLASHGUN_ON -> named("Charging", new Synthesiser(0.45).glide(0, 0.45, 700, 4000));
            case FLASHGUN_OFF -> named("Discharging", new Synthesiser(0.25).glide(0, 0.25, 4000, 700));
            case FLASHGUN_TRIGGER -> named("Pop", new Synthesiser(0.15).click(0, 0.15, 420));
            case FREQUENCY_50_HZ ->
                named("Hum and a chime", new Synthesiser(0.4).buzz(0, 0.2, 50).chime(0.2, 0.2, E5));
            case FREQUENCY_60_HZ ->
                named(
                        "Hum and two chimes",
                        new Synthesiser(0.5)
                                .buzz(0, 0.2, 60)
                                .chime(0.2, 0.2, E5)
                                .chime(0.3, 0.2, G5));
        };
    }

    private static BankSound named(String name, Synthesiser synthesiser) {
        return named(name, synthesiser.sound());
    }

    private static BankSound named(String name, Sound sound) {
        return new BankSound(name, sound, SoundEdit.NONE);
    }
}
