package dev.dualcam.ui.library;

import atlantafx.base.theme.Tweaks;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The list of rolls, newest first, under a line for all of them. */
final class ShelfList extends ListView<Shelf> {
    private static final int LINE_HEIGHT = 54;

    ShelfList(LibraryViewModel model) {
        super(model.shelves);
        getStyleClass().addAll("shelves", Tweaks.EDGE_TO_EDGE);
        setAccessibleText(Texts.of(ShelfList.class).get("rolls"));
        setFixedCellSize(LINE_HEIGHT);
        setCellFactory(list -> new Line());
        model.shelf().subscribe(shown -> getSelectionModel().select(shown));
        getSelectionModel().selectedItemProperty().subscribe(chosen -> {
            if (chosen != null && !chosen.folder().equals(model.shelf().get().folder())) {
                model.choose(chosen);
            }
        });
    }

    private static final class Line extends ListCell<Shelf> {
        private final Label title = new Label();
        private final Label contents = Nodes.styled(Labels.muted(""), "hint");
        private final VBox words = Nodes.styled(new VBox(title, contents), "words");

        Line() {
            // Without this, a long line would bring a sideways scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Shelf shelf, boolean empty) {
            super.updateItem(shelf, empty);
            setGraphic(shelf == null ? null : words);
            if (shelf != null) {
                title.setText(shelf.title());
                contents.setText(shelf.brief());
                setAccessibleText(shelf.title() + ", " + contents.getText());
            }
        }
    }
}
