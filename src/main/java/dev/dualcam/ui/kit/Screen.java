package dev.dualcam.ui.kit;

import java.util.Optional;
import javafx.scene.Node;

/**
 * Something that the window hosts: a screen of the sidebar, a tab of the Workshop, or the viewer of a clip or memo. It
 * is built when first shown, and every method is called on the JavaFX thread.
 */
public interface Screen {
    /** The same node each time. */
    Node view();

    /** The user can now see it. */
    default void shown() {}

    /** The user has gone elsewhere; it may be shown again. */
    default void hidden() {}

    /** What would be lost if the window closed now, as a sentence, such as that a recording is under way. */
    default Optional<String> unfinishedWork() {
        return Optional.empty();
    }

    /** It will not be shown again: stop its threads and sounds, without waiting for them. */
    default void close() {}
}
