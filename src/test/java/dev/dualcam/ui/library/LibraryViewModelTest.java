package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dualcam.library.Roll;
import dev.dualcam.service.export.SmallRolls;
import dev.dualcam.ui.grid.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

class LibraryViewModelTest extends LibraryModelTest {
    @Test
    void anEmptyLibraryIsNotCreatedByLookingAtIt() {
        refresh();

        assertThat(model.state().get()).isEqualTo(LibraryViewModel.State.EMPTY);
        assertThat(library.folder()).doesNotExist();
    }

    @Test
    void aNewRollComesToTheFrontAndOtherwiseTheChoiceStays() throws IOException {
        Roll first = save(2);
        model.selection.toggle(1);

        context.editor(first).setDate(LocalDateTime.of(2001, 12, 24, 18, 30));
        refresh();
        assertThat(model.shelf().get().title()).isEqualTo("24 Dec 2001, 18:30");
        assertThat(model.chosenOrAll()).extracting(LibraryItem::name).containsExactly("0002.jpg");

        Roll second = save(1);
        assertThat(model.shelf().get().folder()).contains(second.folder());
        assertThat(model.shelves.get(0).contents()).isEqualTo("3 pictures");
    }

    @Test
    void aNewRollDoesNotCloseTheViewer() throws IOException {
        Roll first = save(1);
        model.viewing.open(items(0).get(0), false);

        save(1);

        assertThat(model.viewing.item().get().map(item -> item.roll().folder())).contains(first.folder());
    }

    @Test
    void aLargeLibraryIsListedInFullAndStaysOnItsNewestRoll() throws IOException {
        Path manifest = SmallRolls.save(library, 1, false).folder().resolve(Roll.MANIFEST);
        for (int copy = 10; copy < 30; copy++) {
            Files.copy(
                    manifest,
                    Files.createDirectory(library.folder().resolve("Roll " + copy))
                            .resolve(Roll.MANIFEST));
        }

        refresh();

        assertThat(model.shelves).hasSize(23);
        assertThat(model.shelf().get().title()).isEqualTo("Roll 29");
    }

    @Test
    void aRollIsFollowedIntoASubfolderAndOutOfTheLibrary() throws IOException {
        Roll roll = save(2);

        Path moved = Files.move(
                roll.folder(),
                Files.createDirectory(library.folder().resolve("2026")).resolve("Zoo"));
        refresh();
        assertThat(model.shelf().get().title()).isEqualTo("Zoo");
        assertThat(model.shelf().get().brief(library.folder())).isEqualTo("2 pictures · in 2026");

        Files.move(moved, home.resolve("elsewhere"));
        refresh();
        assertThat(model.state().get()).isEqualTo(LibraryViewModel.State.EMPTY);
        assertThat(onShow()).isEmpty();
    }

    @Test
    void aSearchCoversEveryRollAndTheFavouritesFilterNarrowsIt() throws IOException {
        Roll zoo = save(3);
        ItemEdits edits = new ItemEdits(context, model);
        edits.setCaption(items(0).get(0), "Lion asleep");
        edits.setCaption(items(2).get(0), "Sea lion");
        edits.toggleFavourite(items(1, 2));
        context.editor(zoo).setDate(LocalDateTime.of(2001, 12, 24, 18, 30));
        new RollEdits(context).rename(zoo, "Zoo");
        settle();
        save(1);

        model.query.set("LION");
        settle();
        assertThat(onShow()).containsExactly("Lion asleep", "Sea lion");
        assertThat(model.summary()).isEqualTo("Found 2 pictures");

        model.favouritesOnly.set(true);
        settle();
        assertThat(onShow()).containsExactly("Sea lion");

        model.clearFilters();
        settle();
        assertThat(model.sections(model.selection.items()))
                .extracting(Section::firstIndex, Section::detail)
                .containsExactly(tuple(0, "1 picture"), tuple(1, "24 Dec 2001, 18:30 · 3 pictures"));
    }

    @Test
    void anItemThatAnotherScreenAsksForOpensWhateverTheFilters() throws IOException {
        Roll older = save(2);
        save(1);
        model.favouritesOnly.set(true);

        context.showInLibrary(older.folder(), 2);
        refresh();

        assertThat(model.viewing.item().get())
                .contains(new LibraryItem(older, older.items().get(1)));
        assertThat(context.wantedItem().get()).isNull();
    }

    @Test
    void aDamagedRollIsReportedAndCanBeRebuilt() throws IOException {
        Files.writeString(save(1).folder().resolve(Roll.MANIFEST), "{ oops");
        refresh();
        assertThat(model.troubles.damage().getValue()).contains("One roll cannot be read", "roll.json");

        model.troubles.rebuildDamaged();
        settle();

        assertThat(onShow()).hasSize(1);
        assertThat(model.troubles.damage().getValue()).isEmpty();
    }

    @Test
    void aBadFieldIsNamedAndTheRollStillShows() throws IOException {
        Path file = save(2).folder().resolve(Roll.MANIFEST);
        Files.writeString(file, Files.readString(file).replaceFirst("(\"date\" ?: )\"[^\"]*\"", "$1\"last summer\""));

        refresh();

        assertThat(model.troubles.badFields().getValue()).contains("date", "last summer");
        assertThat(onShow()).hasSize(2);
    }

    @Test
    void aRollThatAnotherProcessStartsLeavesTheUserWhereTheyAre() throws IOException {
        Roll mine = save(2);
        model.selection.toggle(1);

        SmallRolls.save(library, 1, false);
        refresh();

        assertThat(model.shelves).hasSize(4);
        assertThat(model.shelf().get().folder()).contains(mine.folder());
        assertThat(model.chosen()).extracting(LibraryItem::name).containsExactly("0002.jpg");
    }

    @Test
    void unknownFilesAndASyncConflictAreToldOfUntilTheyHaveGone() throws IOException {
        Roll roll = save(1);
        Path manifest = roll.folder().resolve(Roll.MANIFEST);
        Files.writeString(
                roll.folder().resolve("roll (conflicted copy).json"),
                Files.readString(manifest)
                        .replace("\"number\": 1,", "\"number\": 1, \"caption\": \"From the laptop\","));
        SmallRolls.paint(roll.folder().resolve("Cat.jpg"));
        refresh();
        assertThat(model.troubles.unknownFiles().getValue()).contains("does not know: Cat.jpg");
        assertThat(model.troubles.conflicts().getValue()).contains(roll.title());

        model.troubles.mergeConflicts();
        settle();
        Files.delete(roll.folder().resolve("Cat.jpg"));
        refresh();

        assertThat(onShow()).containsExactly("From the laptop");
        assertThat(model.troubles.conflicts().getValue()).isEmpty();
        assertThat(model.troubles.unknownFiles().getValue()).isEmpty();
    }
}
