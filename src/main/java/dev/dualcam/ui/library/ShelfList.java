package dev.dualcam.ui.library;

import atlantafx.base.theme.Tweaks;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of rolls, newest first, under lines for all of them and for Recently deleted. */
final class ShelfList extends ListView<Shelf> {
    private static final int LINE_HEIGHT = 54;

    ShelfList(WindowContext context, LibraryViewModel model, Commands commands) {
        getStyleClass().addAll("shelves", Tweaks.EDGE_TO_EDGE);
        setAccessibleText(Texts.of(ShelfList.class).get("rolls"));
        setFixedCellSize(LINE_HEIGHT);
        setCellFactory(list -> new Line(context));
        setItems(model.shelves);
        model.shelf().subscribe(() -> getSelectionModel().select(model.shelf().get()));
        getSelectionModel().select(model.shelf().get());
        getSelectionModel().selectedItemProperty().subscribe(chosen -> {
            if (chosen != null && !chosen.isSameAs(model.shelf().get()) && !model.isRelisting()) {
                model.choose(chosen);
            }
        });
        // A filter, because the list would keep F2 for editing its cells.
        addEventFilter(
                KeyEvent.KEY_PRESSED,
                press -> Command.dispatch(press, commands.forShelf(model.shelf().get())));
        PopUpMenu.attach(
                this,
                this::cursorOnScreen,
                () -> Command.menu(commands.forShelf(model.shelf().get())));
    }

    private Point2D cursorOnScreen() {
        Node line = lookupAll(".list-cell").stream()
                .filter(cell -> cell instanceof Line shown && shown.isSelected() && shown.isVisible())
                .findFirst()
                .orElse(this);
        return line.localToScreen(getWidth() / 2, LINE_HEIGHT / 2.0);
    }

    private static final class Line extends ListCell<Shelf> {
        private final WindowContext context;
        private final FontIcon icon = new FontIcon();
        private final Label title = new Label();
        private final Label contents = Nodes.styled(Labels.muted(""), "hint");
        private final VBox words = Nodes.styled(new VBox(title, contents), "words");

        Line(WindowContext context) {
            this.context = context;
            // Without this, a long line would bring a sideways scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Shelf shelf, boolean empty) {
            super.updateItem(shelf, empty);
            setGraphic(shelf == null ? null : words);
            setAccessibleText(null);
            if (shelf != null) {
                icon.setIconCode(shelf.kind() == Shelf.Kind.DELETED ? Feather.TRASH_2 : Feather.GRID);
                title.setGraphic(shelf.kind() == Shelf.Kind.ROLL ? null : icon);
                title.setText(shelf.title());
                contents.setText(shelf.brief(context.libraryFolder()));
                setAccessibleText(shelf.title() + ", " + contents.getText());
            }
        }
    }
}
