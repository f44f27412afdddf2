package dev.dualcam.ui.kit;

import java.util.Optional;

/** A short message at the foot of the window, perhaps with one button. */
public record Notice(Level level, String text, Optional<Action> action) {
    public enum Level {
        INFO,
        SUCCESS,
        WARNING,
        ERROR
    }

    /** The button. One that undoes also answers to Ctrl+Z. */
    public record Action(String label, Runnable run, boolean undoes) {}

    public boolean undoes() {
        return action.filter(Action::undoes).isPresent();
    }

    /** Warnings and errors stay until they are closed; the others go by themselves. */
    public boolean stays() {
        return level == Level.WARNING || level == Level.ERROR;
    }
}
