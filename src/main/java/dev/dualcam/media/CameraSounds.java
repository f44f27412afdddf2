package dev.dualcam.media;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bank as a camera holds it: for some events, unsigned 8-bit samples at 11,025 Hz. The other events keep the buzzer.
 * The arrays are shared, and by agreement never changed.
 */
public final class CameraSounds {
    public static final CameraSounds NONE = new CameraSounds(Map.of());

    private final Map<SoundEvent, byte[]> samples = new EnumMap<>(SoundEvent.class);

    /** An event with no samples keeps the buzzer. */
    public CameraSounds(Map<SoundEvent, byte[]> samples) {
        this.samples.putAll(samples);
        this.samples.values().removeIf(bytes -> bytes.length == 0);
    }

    /** The events that have a sound, in the datasheet's order. */
    public Map<SoundEvent, byte[]> samples() {
        return Collections.unmodifiableMap(samples);
    }

    /** What the camera plays for the event; empty where it sounds its buzzer. */
    public Optional<Sound> sound(SoundEvent event) {
        return Optional.ofNullable(samples.get(event)).map(SampleEncoding.UNSIGNED::decode);
    }

    /** The length of each sound, in samples. */
    public List<Integer> lengths() {
        return samples.values().stream().map(bytes -> bytes.length).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CameraSounds that
                && Arrays.stream(SoundEvent.values())
                        .allMatch(event -> Arrays.equals(samples.get(event), that.samples.get(event)));
    }

    @Override
    public int hashCode() {
        return samples.values().stream().mapToInt(Arrays::hashCode).sum();
    }

    @Override
    public String toString() {
        return samples.keySet() + " of " + lengths() + " samples";
    }
}
