package dev.dualcam.ui.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.ModelTest;
import dev.dualcam.ui.testing.Rolls;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;

class RecoveryViewModelTest extends ModelTest {

    private RecoveryViewModel model;

    @Test
    void offersWhatIsNewAndSavesWhatIsChosen() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(1, true);
        Roll saved = Rolls.save(context.library(), camera);
        List<Entry> entries = camera.takePictures(2).entries();
        eraseAndSearch(camera);

        assertThat(model.summary()).isEqualTo("Found 6 pictures, 2 not in the library");
        assertThat(model.selection().selected().get())
                .hasSize(2)
                .isEqualTo(model.selection().items());
        assertThat(context.library().scan().rolls()).hasSize(1);

        context.index().look();
        PathUtils.deleteDirectory(saved.folder());
        context.index().look();
        settle();
        assertThat(model.summary()).isEqualTo("Found 6 pictures");

        model.selection().selectOnly(5);
        model.save();
        settle();
        assertThat(notices()).containsExactly("Recovered 1 picture.");
        assertThat(Entries.hashesOnDisk(context.libraryFolder())).isEqualTo(Entries.hashes(entries.subList(5, 6)));
        assertThat(model.findings().get()).isEmpty();
    }

    @Test
    void whatWasFoundOutlastsTheCameraAndAFailedSave() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        List<Entry> entries = camera.entries();
        eraseAndSearch(camera);
        context.camera().get().close();
        context.camera().set(null);

        model.leave();
        assertThat(dialogs.asked()).containsExactly("Leave without saving?");
        Files.writeString(context.libraryFolder(), "A file in the folder's place");
        model.save();
        settle();
        assertThat(model.unfinishedWork())
                .hasValueSatisfying(work -> assertThat(work).contains("2 pictures"));

        Files.delete(context.libraryFolder());
        model.save();
        settle();
        assertThat(Entries.hashesOnDisk(context.libraryFolder())).isEqualTo(Entries.hashes(entries));
        assertThat(model.unfinishedWork()).isEmpty();
    }

    @Test
    void withNothingFoundTheMemoryCanStillBeKept() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(0, false).load(List.of(Entries.memo(6000, 1)));
        eraseAndSearch(camera);
        assertThat(model.found()).isEmpty();

        model.save();
        settle();

        assertThat(context.library().scan().rolls().get(0).folder().resolve("sdram.dump"))
                .hasBinaryContent(camera.sdram());
    }

    private void eraseAndSearch(Stv0680Emulator camera) throws IOException {
        camera.body().clear();
        connect(new CameraSession(CameraAddress.ANY_USB, Connection.physical(Wire.USB.open(camera))));
        model = new RecoveryViewModel(context);
        model.search();
        settle();
    }
}
