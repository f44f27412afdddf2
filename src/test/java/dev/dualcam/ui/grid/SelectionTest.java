package dev.dualcam.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private final ObservableList<String> items = FXCollections.observableArrayList("a", "b", "c", "d", "e");
    private final Selection<String> selection = new Selection<>(items);

    @Test
    void listsTheChosenInTheOrderOfTheItems() {
        selection.toggle(3);
        selection.toggle(0);
        selection.toggle(1);
        selection.toggle(1);

        assertThat(selection.selected().get()).containsExactly("a", "d");
    }

    @Test
    void aRangeGrowsAndShrinksFromTheItemLastPicked() {
        selection.toggle(0);
        selection.toggle(2);
        selection.extendTo(99);
        assertThat(selection.selected().get()).containsExactly("a", "c", "d", "e");

        selection.extendTo(3);
        assertThat(selection.selected().get()).containsExactly("a", "c", "d");
    }

    @Test
    void followsItemsWhenTheListChanges() {
        selection.toggle(1);
        selection.toggle(4);

        items.setAll("z", "a", "b");

        assertThat(selection.selected().get()).containsExactly("b");
        assertThat(selection.cursor().get()).isEqualTo(2);
    }

    @Test
    void anEmptyListHasNothingToChoose() {
        items.clear();
        selection.selectOnly(0);
        selection.extendTo(3);

        assertThat(selection.selected().get()).isEmpty();
    }
}
