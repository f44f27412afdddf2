package dev.dualcam.ui.kit;

import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Holds the place of a screen that is still being built. */
public final class Pending implements Screen {
    private final Node view = new EmptyState(Feather.TOOL, "Not built yet", "");

    public Pending(Object... unused) {}

    @Override
    public Node view() {
        return view;
    }
}
