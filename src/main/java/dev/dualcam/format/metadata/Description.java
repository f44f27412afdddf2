package dev.dualcam.format.metadata;

import java.time.LocalDateTime;

/**
 * What the user can change about a file without changing its pixels or its sound.
 *
 * @param caption or empty
 */
public record Description(LocalDateTime date, String caption, boolean favourite) {
    /** Whether it holds more than the date. */
    public boolean isMarked() {
        return favourite || !caption.isEmpty();
    }
}
