package dev.dualcam.camera;

import java.util.List;

/**
 * A setting of a live stream, described so that a screen can show it without knowing the chip.
 *
 * @param choices the labels of a {@link Kind#CHOICE}, whose value is an index into them
 * @param enabled false while another setting, such as automatic exposure, overrules this one
 */
public record Control(
        String id, String label, Kind kind, int min, int max, List<String> choices, int value, boolean enabled) {
    /** The id of the control, if a stream has it, that says how many frames the camera takes in one go. */
    public static final String BURST = "burst";

    /** How a control is shown. */
    public enum Kind {
        RANGE,
        CHOICE,
        TOGGLE
    }

    public static Control range(String id, String label, int min, int max, int value) {
        return new Control(id, label, Kind.RANGE, min, max, List.of(), value, true);
    }

    public static Control choice(String id, String label, List<String> choices, int value) {
        return new Control(id, label, Kind.CHOICE, 0, choices.size() - 1, List.copyOf(choices), value, true);
    }

    public static Control toggle(String id, String label, boolean on) {
        return new Control(id, label, Kind.TOGGLE, 0, 1, List.of(), on ? 1 : 0, true);
    }

    public Control enabledIf(boolean condition) {
        return new Control(id, label, kind, min, max, choices, value, condition);
    }
}
