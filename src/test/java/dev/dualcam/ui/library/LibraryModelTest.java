package dev.dualcam.ui.library;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.export.SmallRolls;
import dev.dualcam.ui.kit.Notice;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests of the Library's view models. The model follows the library as it does in the window. */
abstract class LibraryModelTest extends ModelTest {
    Library library;
    LibraryViewModel model;

    @BeforeEach
    final void buildModel() {
        library = context.library();
        model = new LibraryViewModel(context);
        context.libraryChanged().listen(model::relist);
    }

    final Roll save(int pictures) throws IOException {
        Roll roll = SmallRolls.save(context.editors(), library, pictures, false);
        refresh();
        return roll;
    }

    final void refresh() {
        model.refresh();
        settle();
    }

    final List<String> onShow() {
        return model.selection.items().stream().map(LibraryItem::title).toList();
    }

    final List<LibraryItem> items(int... indexes) {
        return IntStream.of(indexes).mapToObj(model.selection.items()::get).toList();
    }

    final void pressNoticeButton() {
        List<Notice> shown = context.notices().shown();
        context.notices().act(shown.get(shown.size() - 1));
        settle();
    }
}
