package dev.dualcam.format.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Spelling;
import dev.dualcam.media.SoundEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Events as people spell them, on the command line and in the names of files. */
public final class EventNames {
    /** The datasheet's own words where they differ from ours, and the name that everyone tries first. */
    private static final Map<String, SoundEvent> OTHER_NAMES = Map.of(
            "shutter", SoundEvent.GOOD_PICTURE,
            "continuousclipdelete", SoundEvent.CLIP_DELETE,
            "frequency50khz", SoundEvent.FREQUENCY_50_HZ,
            "frequency60khz", SoundEvent.FREQUENCY_60_HZ);

    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})(?!\\d)(.*)", Pattern.DOTALL);

    private EventNames() {}

    /** The event of this name or number. Case, spaces and punctuation do not matter. */
    public static SoundEvent parse(String name) throws BadInputException {
        return named(name).or(() -> numbered(name)).orElseThrow(() -> {
            List<String> keys =
                    Arrays.stream(SoundEvent.values()).map(SoundEvent::key).toList();
            String advice = Spelling.closest(name, keys)
                    .map(key -> "Did you mean " + key + "?")
                    .orElse("\"sounds events\" lists them.");
            return new BadInputException("There is no event called \"" + name + "\". " + advice);
        });
    }

    /** The event that a file is meant for: by its name, such as "Good Picture.mp3", or else by a number in front. */
    public static Optional<SoundEvent> ofFile(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Matcher parts = NUMBERED.matcher(name);
        return parts.matches() ? named(parts.group(2)).or(() -> numbered(parts.group(1))) : named(name);
    }

    /** The name of the event's file in an export, which sorts in the datasheet's order. */
    public static String fileName(SoundEvent event) {
        return String.format(Locale.ROOT, "%02d-%s.wav", event.number(), event.key());
    }

    private static Optional<SoundEvent> named(String name) {
        String letters = squeezed(name);
        return Arrays.stream(SoundEvent.values())
                .filter(event -> squeezed(event.key()).equals(letters))
                .findFirst()
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(letters)));
    }

    private static Optional<SoundEvent> numbered(String digits) {
        return Arrays.stream(SoundEvent.values())
                .filter(event -> digits.matches("0*" + event.number()))
                .findFirst();
    }

    private static String squeezed(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
