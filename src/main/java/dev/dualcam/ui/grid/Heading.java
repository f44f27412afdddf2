package dev.dualcam.ui.grid;

import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The line above a section's tiles. It is reused for other sections as the grid scrolls. */
final class Heading extends HBox {
    private final Label title = Nodes.styled(new Label(), "title");
    private final Label detail = Labels.muted("");

    Heading() {
        getStyleClass().addAll("row", "grid-heading");
        setManaged(false);
        setMouseTransparent(true);
        detail.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(title, detail);
    }

    void show(Section section) {
        title.setText(section.title());
        detail.setText(section.detail());
    }
}
