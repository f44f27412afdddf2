package dev.dualcam.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SoundEvent;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The sounds chosen for a camera's events. An event that has none keeps the buzzer. Never changes. */
public record SoundBank(Map<SoundEvent, BankSound> sounds) {
    public static final SoundBank EMPTY = new SoundBank(Map.of());

    /** A bank keeps its sources whole, so this bounds the memory and the file that it takes. */
    static final int LONGEST_SOURCES_MINUTES = 30;

    public SoundBank {
        Map<SoundEvent, BankSound> ordered = new EnumMap<>(SoundEvent.class);
        ordered.putAll(sounds);
        sounds = Collections.unmodifiableMap(ordered);
    }

    public Optional<BankSound> sound(SoundEvent event) {
        return Optional.ofNullable(sounds.get(event));
    }

    public SoundBank with(SoundEvent event, BankSound sound) {
        return with(new SoundBank(Map.of(event, sound)));
    }

    /** This bank with the other's sounds laid over it. */
    public SoundBank with(SoundBank other) {
        Map<SoundEvent, BankSound> merged = new HashMap<>(sounds);
        merged.putAll(other.sounds);
        return new SoundBank(merged);
    }

    public SoundBank withBuzzer(SoundEvent event) {
        Map<SoundEvent, BankSound> rest = new HashMap<>(sounds);
        rest.remove(event);
        return new SoundBank(rest);
    }

    /** This bank, unless its sources are past the limit. */
    public SoundBank withinLimit() throws BadInputException {
        double seconds = sounds.values().stream()
                .mapToDouble(sound -> sound.source().seconds())
                .sum();
        if (seconds > TimeUnit.MINUTES.toSeconds(LONGEST_SOURCES_MINUTES)) {
            throw new BadInputException("Before trimming, the sounds of this bank last " + Seconds.text(seconds)
                    + ", and the limit is " + LONGEST_SOURCES_MINUTES + " minutes. Use shorter files.");
        }
        return this;
    }

    /** The lengths that {@link #forCamera} would give, without the work of making the samples. */
    public List<Integer> lengths() {
        return sounds.values().stream()
                .map(BankSound::length)
                .filter(length -> length > 0)
                .toList();
    }

    public double seconds() {
        return sounds.values().stream().mapToDouble(BankSound::seconds).sum();
    }

    public CameraSounds forCamera() {
        Map<SoundEvent, byte[]> samples = new EnumMap<>(SoundEvent.class);
        sounds.forEach((event, sound) -> samples.put(event, sound.cameraSamples()));
        return new CameraSounds(samples);
    }
}
