package dev.dualcam.ui.kit;

import java.util.Optional;

/** A short message over the screen, perhaps with one button. */
public record Notice(Level level, String text, Optional<Action> action) {
    /** Warnings and errors stay until they are closed; the others fade. */
    public enum Level {
        INFO,
        SUCCESS,
        WARNING,
        ERROR
    }

    /** The button. */
    public record Action(String label, Runnable run) {}
}
