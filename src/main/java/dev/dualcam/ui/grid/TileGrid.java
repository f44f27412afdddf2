package dev.dualcam.ui.grid;

import dev.dualcam.ui.kit.Theming;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * A grid that keeps only as many tiles as fit on the screen, however long its list. ControlsFX has one, but with no
 * selection, keyboard, headings or scroll position.
 */
public final class TileGrid<T> extends Region {
    private final Selection<T> selection;
    private final Function<T, TileFace> faces;
    private final List<Tile> tiles = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final ScrollBar bar = new ScrollBar();
    private final Rectangle edge = new Rectangle();
    private final ReadOnlyObjectWrapper<List<T>> nearby = new ReadOnlyObjectWrapper<>(List.of());
    private final GridInput<T> input;
    private Function<List<T>, List<Section>> divider = items -> List.of();
    private List<Section> sections = List.of();
    private @Nullable GridGeometry geometry;
    private boolean revealCursor;
    private boolean itemsChanged;

    /** {@code faces} is asked about each tile on show whenever anything changes, so it must be quick. */
    public TileGrid(String name, Selection<T> selection, Function<T, TileFace> faces) {
        this.selection = selection;
        this.faces = faces;
        this.input = new GridInput<>(this, selection);
        getStyleClass().add("tile-grid");
        Theming.attach(this, TileGrid.class, "grid.css");
        setAccessibleRole(AccessibleRole.LIST_VIEW);
        setAccessibleText(name);
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setClip(edge);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setManaged(false);
        bar.valueProperty().subscribe(this::refresh);
        getChildren().add(bar);
        selection.items().subscribe(() -> {
            itemsChanged = true;
            geometry = null;
            refresh();
        });
        widthProperty().subscribe((from, to) -> geometry = null);
        selection.selected().subscribe(chosen -> refresh());
        selection.cursor().subscribe((from, to) -> {
            revealCursor = true;
            refresh();
            notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        });
        setOnScroll(event -> scrollBy(-2 * event.getDeltaY()));
    }

    public GridInput<T> input() {
        return input;
    }

    /** Gives the grid headings. {@code sectionsOf} is asked whenever the items change, and may answer with none. */
    public void divideBy(Function<List<T>, List<Section>> sectionsOf) {
        divider = sectionsOf;
        geometry = null;
        refresh();
    }

    /** Where the tile at the cursor is on the screen, for a menu that the keyboard opens. */
    public Point2D cursorOnScreen() {
        if (selection.items().isEmpty()) {
            return localToScreen(0, 0);
        }
        int cursor = selection.cursor().get();
        double y = geometry().top(cursor) + geometry().tileHeight() / 2 - bar.getValue();
        return localToScreen(
                geometry().left(cursor) + geometry().tileWidth() / 2, Math.max(0, Math.min(getHeight(), y)));
    }

    /** The items on show and then the next screenful. It is also invalidated when they are replaced by equal ones. */
    public ReadOnlyObjectProperty<List<T>> nearby() {
        return nearby.getReadOnlyProperty();
    }

    /** Asks for the faces again, at the next frame. */
    public void refresh() {
        requestLayout();
    }

    public void scrollBy(double pixels) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + pixels)));
    }

    public void scrollToTop() {
        bar.setValue(0);
    }

    int below(int index, int rows) {
        return geometry().below(index, rows);
    }

    int rowsInPage() {
        return Math.max(1, (int) (getHeight() / geometry().rowHeight()));
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute == AccessibleAttribute.FOCUS_ITEM && !tiles.isEmpty()) {
            layout();
            return tiles.get(selection.cursor().get() % tiles.size());
        }
        return super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        edge.setWidth(getWidth());
        edge.setHeight(getHeight());
        GridGeometry places = geometry();
        layOutBar(places);
        List<T> items = selection.items();
        int wanted = Math.min(items.size(), places.tilesIn(getHeight()));
        keepTiles(wanted);
        double offset = snapPositionY(bar.getValue());
        int first = Math.min(places.firstAt(offset), items.size() - wanted);
        for (int index = first; index < first + wanted; index++) {
            // An item keeps its tile for as long as it is on show, so scrolling refills only one row at a time.
            Tile tile = tiles.get(index % wanted);
            T item = items.get(index);
            tile.show(
                    index,
                    faces.apply(item),
                    selection.contains(item),
                    index == selection.cursor().get());
            tile.resizeRelocate(
                    places.left(index), places.top(index) - offset, places.tileWidth(), places.tileHeight());
        }
        layOutHeadings(places, offset);
        List<T> near = items.subList(first, Math.min(items.size(), first + 2 * wanted));
        if (itemsChanged || !near.equals(nearby.get())) {
            itemsChanged = false;
            nearby.set(List.copyOf(near));
        }
    }

    private GridGeometry geometry() {
        if (geometry == null) {
            sections = divider.apply(selection.items());
            geometry = new GridGeometry(getWidth(), selection.items().size(), sections);
        }
        return geometry;
    }

    private void layOutHeadings(GridGeometry places, double offset) {
        int used = 0;
        for (Section section : sections) {
            double top = places.top(section.firstIndex()) - GridGeometry.HEADING_HEIGHT - offset;
            if (top > -GridGeometry.HEADING_HEIGHT && top < getHeight()) {
                if (used == headings.size()) {
                    headings.add(new Heading());
                    getChildren().add(headings.get(used));
                    headings.get(used).applyCss();
                }
                Heading heading = headings.get(used++);
                heading.show(section);
                heading.setVisible(true);
                heading.resizeRelocate(
                        GridGeometry.PADDING, top, getWidth() - 2 * GridGeometry.PADDING, GridGeometry.HEADING_HEIGHT);
            }
        }
        headings.subList(used, headings.size()).forEach(spare -> spare.setVisible(false));
    }

    private void layOutBar(GridGeometry places) {
        double content = places.height();
        double hidden = Math.max(0, content - getHeight());
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * getHeight() / Math.max(1, content));
        bar.setUnitIncrement(places.rowHeight());
        bar.setBlockIncrement(getHeight());
        double offset = bar.getValue();
        if (revealCursor && content > 0) {
            revealCursor = false;
            double top = places.top(selection.cursor().get());
            offset = Math.max(offset, top + places.rowHeight() - getHeight());
            offset = Math.min(
                    offset, top - (sections.isEmpty() ? 0 : GridGeometry.HEADING_HEIGHT) - GridGeometry.PADDING);
        }
        bar.setValue(Math.max(0, Math.min(offset, hidden)));
        double barWidth = bar.prefWidth(-1);
        bar.resizeRelocate(getWidth() - barWidth, 0, barWidth, getHeight());
    }

    private void keepTiles(int count) {
        while (tiles.size() > count) {
            getChildren().remove(tiles.remove(tiles.size() - 1));
        }
        while (tiles.size() < count) {
            Tile tile = new Tile();
            input.attach(tile);
            tiles.add(tile);
            getChildren().add(tile);
            tile.applyCss();
        }
    }
}
