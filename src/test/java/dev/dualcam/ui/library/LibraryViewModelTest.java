package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.ViewModelTest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LibraryViewModelTest extends ViewModelTest {
    private Library library;
    private LibraryViewModel model;

    @BeforeEach
    void build() {
        library = Fx.get(context::library);
        model = Fx.get(() -> new LibraryViewModel(context, new RollCache()));
    }

    @Test
    void anEmptyLibraryIsNotCreatedByLookingAtIt() {
        Fx.run(model::refresh);

        Fx.until(() -> model.state().get() == LibraryViewModel.State.EMPTY);
        assertThat(library.folder()).doesNotExist();
    }

    @Test
    void aNewRollComesToTheFrontAndOtherwiseTheChoiceStays() throws Exception {
        Roll first = Rolls.save(library, Desk.cameraWith(2, false));
        refreshUntil(() -> model.shelves.size() == 2);
        Fx.run(() -> model.selection.toggle(1));

        library.update(first, manifest -> manifest.withDate(LocalDateTime.of(2001, 12, 24, 18, 30)));
        refreshUntil(() -> model.shelf().get().title().equals("24 Dec 2001, 18:30"));
        assertThat(Fx.get(model::chosenOrAll)).extracting(LibraryItem::name).containsExactly("0002.jpg");

        Roll second = Rolls.save(library, Desk.cameraWith(1, false));
        refreshUntil(() -> model.shelves.size() == 3);
        assertThat(Fx.get(() -> model.shelf().get().folder())).contains(second.folder());
        assertThat(Fx.get(() -> model.shelves.get(0).contents())).isEqualTo("3 pictures");
    }

    @Test
    void aNewRollDoesNotCloseTheViewer() throws Exception {
        Roll first = Rolls.save(library, Desk.cameraWith(1, false));
        refreshUntil(() -> model.shelves.size() == 2);
        Fx.run(() -> model.viewing.open(model.selection.items().get(0), false));

        Rolls.save(library, Desk.cameraWith(1, false));
        refreshUntil(() -> model.shelves.size() == 3);

        assertThat(Fx.get(() -> model.viewing.item().get())
                        .map(item -> item.roll().folder()))
                .contains(first.folder());
    }

    @Test
    void aLargeLibraryIsListedInFullAndStaysOnItsNewestRoll() throws Exception {
        Path manifest = Rolls.save(library, Desk.cameraWith(1, false)).folder().resolve(Roll.MANIFEST);
        for (int copy = 10; copy < 30; copy++) {
            Files.copy(
                    manifest,
                    Files.createDirectory(library.folder().resolve("Roll " + copy))
                            .resolve(Roll.MANIFEST));
        }

        refreshUntil(() -> model.shelves.size() == 22);

        assertThat(Fx.get(() -> model.shelf().get().title())).isEqualTo("Roll 29");
    }

    @Test
    void aDamagedRollIsReportedAndCanBeRebuilt() throws Exception {
        Roll roll = Rolls.save(library, Desk.cameraWith(1, false));
        Files.writeString(roll.folder().resolve(Roll.MANIFEST), "{ oops");
        refreshUntil(() -> model.canRebuild().getValue());
        assertThat(Fx.get(() -> model.damage().getValue())).contains("One roll cannot be read", "roll.json");

        Fx.run(model::rebuildDamaged);

        Fx.until(() ->
                model.selection.items().size() == 1 && model.damage().getValue().isEmpty());
    }

    @Test
    void exportingOverwritesNothing() throws Exception {
        Rolls.save(library, Desk.cameraWith(2, false));
        refreshUntil(() -> model.selection.items().size() == 2);
        Path folder = Files.createDirectory(home.resolve("out"));
        Files.writeString(folder.resolve("0001.jpg"), "mine");
        dialogs.willFill(form -> {});
        dialogs.willChoose(folder);

        Fx.run(() -> new ItemActions(context).export(model.chosenOrAll()));

        Fx.eventually(() -> assertThat(notices()).contains("Exported 2 pictures."));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("0001.jpg", "0001 (2).jpg", "0002.jpg");
        assertThat(folder.resolve("0001.jpg")).hasContent("mine");
        assertThat(ImageIO.read(folder.resolve("0001 (2).jpg").toFile()).getHeight())
                .isEqualTo(288);
    }

    @Test
    void aNewDateReachesTheRollAndItsExif() throws Exception {
        Roll roll = Rolls.save(library, Desk.cameraWith(1, false));
        dialogs.willFill(form -> ((TextField) form.lookup("#date")).setText("2001-12-24 18:30"));

        Fx.run(() -> RollDate.ask(context, roll));

        Fx.until(() -> context.jobs().running().isEmpty());
        assertThat(Roll.open(roll.folder()).date()).isEqualTo("2001-12-24T18:30");
        assertThat(roll.folder().resolve("0001.jpg"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("2001:12:24 18:30:00");
    }

    @Test
    void aDateThatCouldBeMisreadIsRefused() {
        assertThat(RollDate.parse(" 2001/2/3 ")).contains(LocalDateTime.of(2001, 2, 3, 12, 0));
        assertThat(Stream.of("02/03/2001", "2001-02-30", "2001-02-03 25:00", ""))
                .allMatch(typed -> RollDate.parse(typed).isEmpty());
    }

    private void refreshUntil(Callable<Boolean> condition) {
        Fx.run(model::refresh);
        Fx.until(condition);
    }
}
