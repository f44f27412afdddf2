package dev.dualcam.sound;

import dev.dualcam.media.Sound;

/** The optional repairs to a memo. */
public record CleanUp(boolean removeDc, boolean automaticGain, boolean normalise) {
    public static final CleanUp NONE = new CleanUp(false, false, false);
    public static final CleanUp ALL = new CleanUp(true, true, true);

    public Sound apply(Sound sound) {
        // Automatic gain would take an offset for signal, so it always removes it, as the amplifier's capacitor does.
        Sound centred = removeDc || automaticGain ? Levels.withoutDc(sound) : sound;
        Sound levelled = automaticGain ? AutomaticGain.apply(centred) : centred;
        return normalise ? Levels.normalised(levelled) : levelled;
    }
}
