package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.Roll;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeletingTest extends LibraryModelTest {
    private ItemEdits edits;

    @BeforeEach
    void build() {
        edits = new ItemEdits(context, model);
    }

    @Test
    void itemsOfSeveralRollsGoTogetherAndOneUndoBringsAllBack() throws IOException {
        save(2);
        save(2);
        model.choose(model.shelves.get(0));

        edits.delete(items(1, 2, 3));
        settle();
        assertThat(notices()).containsExactly("Moved 3 pictures to Recently deleted.");
        assertThat(model.shelves).extracting(Shelf::contents).containsExactly("1 picture", "3 pictures", "1 picture");

        pressNoticeButton();
        assertThat(model.shelves.get(1).items()).isEmpty();
        assertThat(model.shelves.get(0).contents()).isEqualTo("4 pictures");
    }

    @Test
    void aRollThatFailsDoesNotStopTheOthers() throws IOException {
        Roll gone = save(3);
        save(2);
        model.choose(model.shelves.get(0));
        PatientFiles.deleteTree(gone.folder());

        edits.delete(model.chosenOrAll());
        settle();

        assertThat(notices()).hasSize(2).contains("Moved 2 pictures to Recently deleted.");
    }

    @Test
    void theItemAfterTheDeletedOnesIsChosenAndHasTheCursor() throws IOException {
        save(4);
        model.selection.selectOnly(0);
        model.selection.extendTo(1);

        edits.delete(model.chosen());
        settle();

        assertThat(model.chosen()).extracting(LibraryItem::name).containsExactly("0003.jpg");
        assertThat(model.selection.cursor().get()).isZero();
    }

    @Test
    void theViewerTurnsToTheNextItemThenThePreviousThenCloses() throws IOException {
        save(3);
        model.viewing.open(items(1).get(0), false);
        List<String> seen = new ArrayList<>();

        while (model.viewing.item().get().isPresent()) {
            seen.add(model.viewing.item().get().get().name());
            edits.delete(List.of(model.viewing.item().get().get()));
            settle();
        }

        assertThat(seen).containsExactly("0002.jpg", "0003.jpg", "0001.jpg");
        assertThat(model.state().get()).isEqualTo(LibraryViewModel.State.FILLED);
    }

    @Test
    void oneItemCanBeRestoredFromADeletedRoll() throws IOException {
        new RollEdits(context).delete(save(3));
        settle();
        model.choose(model.shelves.get(1));

        edits.restore(items(1));
        settle();

        assertThat(onShow()).containsExactly("0001.jpg", "0003.jpg");
        assertThat(model.shelves.get(0).items()).extracting(LibraryItem::name).containsExactly("0002.jpg");
    }

    @Test
    void emptyingNamesOnlyWhatHasNoOtherCopyAndDoesNothingUnlessConfirmed() throws IOException {
        save(1);
        Roll again = save(2);
        edits.delete(items(0, 1));
        settle();

        Emptying.offer(context);
        settle();
        assertThat(dialogs.asked()).containsExactly("Delete 2 pictures for good?");
        assertThat(dialogs.lastMessage())
                .contains("no other copy of 1 picture", "0002.jpg")
                .doesNotContain("0001.jpg");
        assertThat(model.shelves.get(1).items()).hasSize(2);

        dialogs.willConfirm();
        Emptying.offer(context);
        settle();
        assertThat(notices()).contains("Deleted 2 items for good.");
        assertThat(model.shelves).extracting(Shelf::contents).containsExactly("1 picture", "nothing", "1 picture");
        assertThat(again.folder().resolve("raw/0002.bin")).doesNotExist();
    }
}
