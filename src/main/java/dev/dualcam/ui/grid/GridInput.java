package dev.dualcam.ui.grid;

import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * The mouse and keyboard of a grid. Where items can be opened, a click or an arrow key chooses one item, as in a file
 * manager; elsewhere a click ticks and unticks, as in a checklist.
 */
public final class GridInput<T> {
    /** The cursor is drawn only for someone who is using it. */
    private static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    private final TileGrid<T> grid;
    private final Selection<T> selection;
    private @Nullable Consumer<T> opener;
    private Consumer<T> looker = item -> {};
    private Consumer<Node> dragger = tile -> {};

    GridInput(TileGrid<T> grid, Selection<T> selection) {
        this.grid = grid;
        this.selection = selection;
        grid.setOnKeyPressed(this::keyPressed);
        grid.setOnMousePressed(event -> {
            grid.pseudoClassStateChanged(KEYBOARD, false);
            grid.requestFocus();
        });
        grid.setOnMouseClicked(event -> {
            if (grid.equals(event.getTarget()) && event.isStillSincePress()) {
                selection.clear();
            }
        });
    }

    /** What a double click or Enter does. */
    public void onOpen(Consumer<T> action) {
        opener = action;
    }

    /** What a double click or Enter does in a checklist. The two clicks leave the tick as it was. */
    public void onLook(Consumer<T> action) {
        looker = action;
    }

    /** Called with the tile on which a drag of the selection starts. */
    public void onDrag(Consumer<Node> action) {
        dragger = action;
    }

    void attach(Tile tile) {
        tile.setOnMouseClicked(event -> clicked(tile, event));
        tile.setOnMousePressed(event -> {
            if (event.getButton() == MouseButton.SECONDARY) {
                include(tile);
            }
        });
        tile.setOnDragDetected(event -> {
            if (opener != null) {
                include(tile);
                dragger.accept(tile);
            }
        });
    }

    private void include(Tile tile) {
        if (!selection.contains(selection.items().get(tile.index()))) {
            selection.selectOnly(tile.index());
        }
    }

    private void clicked(Tile tile, MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (event.isShiftDown()) {
            selection.extendTo(tile.index());
        } else if (opener == null || event.isShortcutDown() || tile.isOnTick(event)) {
            selection.toggle(tile.index());
            if (event.getClickCount() == 2 && !tile.isOnTick(event)) {
                looker.accept(selection.items().get(tile.index()));
            }
        } else if (event.getClickCount() == 2) {
            opener.accept(selection.items().get(tile.index()));
        } else {
            selection.selectOnly(tile.index());
        }
    }

    private void keyPressed(KeyEvent event) {
        if (selection.items().isEmpty()) {
            return;
        }
        int cursor = selection.cursor().get();
        KeyCode key = event.getCode();
        OptionalInt target = target(key, cursor);
        if (target.isPresent()) {
            grid.pseudoClassStateChanged(KEYBOARD, true);
            move(target.getAsInt(), event);
        } else if (key == KeyCode.SPACE) {
            selection.toggle(cursor);
        } else if (key == KeyCode.A && event.isShortcutDown()) {
            selection.selectAll();
        } else if (key == KeyCode.ESCAPE) {
            selection.clear();
        } else if (key == KeyCode.ENTER) {
            (opener == null ? looker : opener).accept(selection.items().get(cursor));
        } else {
            return;
        }
        event.consume();
    }

    private OptionalInt target(KeyCode key, int cursor) {
        return switch (key) {
            case LEFT -> OptionalInt.of(cursor - 1);
            case RIGHT -> OptionalInt.of(cursor + 1);
            case UP -> OptionalInt.of(grid.below(cursor, -1));
            case DOWN -> OptionalInt.of(grid.below(cursor, 1));
            case PAGE_UP -> OptionalInt.of(grid.below(cursor, -grid.rowsInPage()));
            case PAGE_DOWN -> OptionalInt.of(grid.below(cursor, grid.rowsInPage()));
            case HOME -> OptionalInt.of(0);
            case END -> OptionalInt.of(selection.items().size() - 1);
            default -> OptionalInt.empty();
        };
    }

    private void move(int index, KeyEvent event) {
        if (event.isShiftDown()) {
            selection.extendTo(index);
        } else if (opener == null || event.isShortcutDown()) {
            selection.moveTo(index);
        } else {
            selection.selectOnly(index);
        }
    }
}
