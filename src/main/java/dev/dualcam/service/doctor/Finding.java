package dev.dualcam.service.doctor;

import dev.dualcam.common.Ids;
import java.util.List;
import java.util.Optional;

/**
 * One thing that the doctor found.
 *
 * @param steps what to do, in order
 */
public record Finding(Kind kind, String summary, List<Step> steps) {
    /** The diagnoses that are told apart. */
    public enum Kind {
        READY,
        NO_CAMERA,
        LOOK_ALIKE,
        NO_PERMISSION,
        IN_USE,
        NO_DRIVER,
        NO_ANSWER;

        /** The name in JSON. */
        public String id() {
            return Ids.of(this);
        }
    }

    /** An instruction, with a shell command to copy if it has one. */
    public record Step(String text, Optional<String> command) {
        static Step of(String text) {
            return new Step(text, Optional.empty());
        }

        static Step run(String text, String command) {
            return new Step(text, Optional.of(command));
        }
    }

    public Finding {
        steps = List.copyOf(steps);
    }

    /** The finding as plain text, with its steps indented. */
    public String text() {
        StringBuilder text = new StringBuilder(summary);
        for (Step step : steps) {
            text.append("\n  - ").append(step.text());
            step.command().ifPresent(command -> text.append("\n      ").append(command));
        }
        return text.toString();
    }
}
