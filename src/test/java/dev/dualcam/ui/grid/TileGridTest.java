package dev.dualcam.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TileGridTest extends WindowTest {
    private final Selection<Integer> selection = new Selection<>(
            FXCollections.observableArrayList(IntStream.range(0, 10_000).boxed().toList()));
    private TileGrid<Integer> grid;

    @BeforeEach
    void open() {
        show(given -> {
            grid = new TileGrid<>(
                    "Numbers", selection, number -> new TileFace(TileArt.LOADING, "No. " + number, "", Badge.NONE));
            return () -> grid;
        });
    }

    @Test
    void keepsOnlyAScreenfulOfTilesAndFollowsTheCursor() {
        Fx.run(grid::requestFocus);

        robot.type(KeyCode.END, KeyCode.UP, KeyCode.SPACE);

        find("No. 9995, selected", Node.class);
        assertThat(shows("No. 0")).isFalse();
        assertThat(Fx.get(() -> grid.lookupAll(".grid-tile").size())).isLessThanOrEqualTo(24);
    }

    @Test
    void clicksTickAndShiftTicksARange() {
        click("No. 1");
        click("No. 4");
        robot.press(KeyCode.SHIFT);
        click("No. 6");
        robot.release(KeyCode.SHIFT);

        Fx.eventually(() -> assertThat(selection.selected().get()).containsExactly(1, 4, 5, 6));
    }

    @Test
    void aDoubleClickOrEnterLooksAtAnItemAndLeavesTheTicks() {
        List<Integer> looked = new CopyOnWriteArrayList<>();
        Fx.run(() -> grid.input().onLook(looked::add));
        click("No. 1");
        doubleClick("No. 2");
        robot.type(KeyCode.RIGHT, KeyCode.ENTER);

        Fx.eventually(() -> assertThat(looked).containsExactly(2, 3));
        assertThat(Fx.get(() -> selection.selected().get())).containsExactly(1);
    }

    @Test
    void eachSectionStartsARowUnderItsHeadingAndTheArrowsCrossIt() {
        Fx.run(() -> grid.divideBy(items ->
                List.of(new Section(0, "First", ""), new Section(2, "Second", ""), new Section(9_999, "Last", ""))));
        Bounds above = onScreen("No. 0");
        Bounds heading = onScreen("Second");
        Bounds below = onScreen("No. 2");
        assertThat(below.getMinX()).isEqualTo(above.getMinX());
        assertThat(heading.getCenterY()).isBetween(above.getMaxY(), below.getMinY());
        assertThat(shows("Last")).isFalse();

        Fx.run(grid::requestFocus);
        robot.type(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.SPACE, KeyCode.RIGHT, KeyCode.UP, KeyCode.SPACE, KeyCode.END);

        find("Last", Node.class);
        assertThat(shows("First")).isFalse();
        assertThat(Fx.get(() -> selection.selected().get())).containsExactly(1, 3);
    }

    private Bounds onScreen(String query) {
        Node node = find(query, Node.class);
        return Fx.get(() -> node.localToScene(node.getLayoutBounds()));
    }
}
