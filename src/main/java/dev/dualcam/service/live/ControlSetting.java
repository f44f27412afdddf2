package dev.dualcam.service.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.TypedNumbers;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A control and its value as the user wrote them, such as "exposure-mode=manual". */
public record ControlSetting(String id, String value) {
    private static final Map<String, Integer> SWITCH_WORDS = Map.of("off", 0, "on", 1, "0", 0, "1", 1);

    public static ControlSetting parse(String text) throws BadInputException {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException("\"" + text + "\" is not a setting. Write it as CONTROL=VALUE.");
        }
        return new ControlSetting(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    /** The values that a control takes, in words. */
    public static String valuesOf(Control control) {
        return switch (control.kind()) {
            case TOGGLE -> "on or off";
            case RANGE -> control.min() + " to " + control.max();
            case CHOICE -> control.choices().stream().map(ControlSetting::word).collect(Collectors.joining(", "));
        };
    }

    void applyTo(LiveStream stream) throws IOException {
        List<Control> controls = stream.controls();
        Control control = controls.stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("This camera has no control \"" + id + "\". It has: "
                        + controls.stream().map(Control::id).collect(Collectors.joining(", ")) + "."));
        int number = numberFor(control);
        if (number < control.min() || number > control.max()) {
            throw new BadInputException(
                    control.id() + " cannot be \"" + value + "\". It takes " + valuesOf(control) + ".");
        }
        if (!control.enabled()) {
            throw new BadInputException(
                    control.id() + " is overruled by another control, such as automatic exposure. Set that one first.");
        }
        stream.set(control.id(), number);
    }

    /** Below any control's range if the value means nothing. */
    private int numberFor(Control control) {
        return switch (control.kind()) {
            case TOGGLE -> SWITCH_WORDS.getOrDefault(word(value), Integer.MIN_VALUE);
            case RANGE -> wholeNumber();
            case CHOICE ->
                control.choices().stream().map(label -> compact(label)).toList().indexOf(compact(value));
        };
    }

    private int wholeNumber() {
        try {
            return (int) TypedNumbers.whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
        } catch (BadInputException noNumber) {
            return Integer.MIN_VALUE;
        }
    }

    private static String word(String label) {
        return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** So that "50 Hz", "50-hz" and "50hz" are one choice. */
    private static String compact(String label) {
        return word(label).replaceAll("(?<=.)-", "").replace('×', 'x');
    }
}
