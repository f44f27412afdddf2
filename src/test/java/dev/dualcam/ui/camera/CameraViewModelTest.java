package dev.dualcam.ui.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.roll.RecentlyDeleted;
import dev.dualcam.service.settings.CameraSettings;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.ModelTest;
import dev.dualcam.ui.testing.Rolls;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CameraViewModelTest extends ModelTest {
    private static final Duration A_FEW_POLLS = Duration.ofSeconds(4);
    private static final int UPLOAD_IMAGE = 0x83;

    private final Desk desk = new Desk();
    private CameraConnector connector;
    private CameraViewModel model;
    private MemoryActions memory;

    @BeforeEach
    void build() {
        connector = desk.connector(context);
        model = new CameraViewModel(context, connector);
        memory = new MemoryActions(context, model.listing);
    }

    @AfterEach
    void closeCamera() {
        connector.disconnect();
        connector.awaitClosed();
    }

    @Test
    void aClipIsOneItem() {
        plugIn(Desk.cameraWith(2, true));

        assertThat(items()).extracting(ItemTiles::captionOf).containsExactly("Picture 1", "Picture 2", "Clip 3");
        assertThat(model.saveLabel()).isEqualTo("Save 2 pictures and 1 clip");
        assertThat(model.summary()).isEqualTo("Nothing here is saved yet");
    }

    @Test
    void picturesTakenWhilePluggedInAppear() {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(1, false));

        camera.body().takePicture();
        poll();
        assertThat(items()).hasSize(2);

        model.takePicture();
        settle();
        assertThat(items()).hasSize(3);
        assertThat(camera.entries()).hasSize(3);
    }

    @Test
    void aPictureThatRestoresTheCountWhichThePollLastSawAppears() {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(2, false));
        save();
        dialogs.willConfirm();
        memory.deleteLast();
        settle();
        assertThat(model.summary()).isEqualTo("Everything here is in the library");

        camera.body().takePicture();
        poll();

        assertThat(model.summary()).isEqualTo("1 of 2 not saved yet");
    }

    @Test
    void whileItsOwnerUsesTheCameraNothingIsClaimedAndAfterwardsItIsReadAgain() {
        Stv0680Emulator camera = plugIn(Wire.holding(Entries.pictures(StillFormat.QCIF, 2, 1)));
        save();

        camera.body().setOccupied(true);
        poll();
        assertThat(model.summary()).isEqualTo("Checking what is already saved…");
        camera.body().setOccupied(false);
        camera.body().deleteLast();
        camera.load(Entries.pictures(StillFormat.QCIF, 1, 2));
        poll();

        assertThat(model.saveLabel()).isEqualTo("Save 1 picture");
    }

    @Test
    void savingUsesWhatWasReadForTheTiles() throws IOException {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(3, true));
        context.place().set(Place.LIBRARY);
        int before = camera.timesReceived(UPLOAD_IMAGE);

        save();

        assertThat(camera.timesReceived(UPLOAD_IMAGE) - before).isOne();
        assertThat(Entries.hashesOnDisk(context.libraryFolder())).isEqualTo(Entries.hashes(camera.entries()));
    }

    @Test
    void choosingEverythingOffersOnlyWhatIsNew() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        Rolls.save(context.library(), camera);
        plugIn(camera.takePictures(1));
        assertThat(model.summary()).isEqualTo("1 of 3 not saved yet");

        model.listing.selection().selectAll();
        assertThat(model.saveLabel()).isEqualTo("Save 1 picture");

        model.listing.selection().toggle(2);
        assertThat(model.saveLabel()).isEqualTo("Already saved");
        assertThat(model.canSave()).isFalse();
    }

    @Test
    void aRollThatIsDeletedFromOutsideIsNoLongerCalledSaved() throws IOException {
        context.followLibrary();
        plugIn(Desk.cameraWith(2, false));
        save();
        assertThat(model.summary()).isEqualTo("Everything here is in the library");

        Files.delete(rolls().get(0).folder().resolve("raw/0002.bin"));
        context.checkLibrary();
        scheduler.runUntil(() -> model.summary().equals("1 of 2 not saved yet"));

        PathUtils.deleteDirectory(context.libraryFolder());
        context.checkLibrary();
        scheduler.runUntil(() -> model.summary().equals("Nothing here is saved yet"));
        save();
        assertThat(rolls())
                .singleElement()
                .satisfies(roll -> assertThat(roll.items()).hasSize(2));
    }

    @Test
    void whatIsOnlyInRecentlyDeletedCountsAsSavedAndIsSaidToBeThere() throws IOException {
        plugIn(Desk.cameraWith(2, false));
        save();
        Roll roll = rolls().get(0);

        context.tasks().watch(context.editor(roll).delete(roll.items().subList(0, 1)), deleted -> {});
        settle();
        assertThat(model.summary()).isEqualTo("All saved, but 1 is only in Recently deleted");
        assertThat(model.canSave()).isFalse();
        memory.eraseAll();
        assertThat(dialogs.lastMessage()).contains("The only other copy of 1 picture is in Recently deleted");

        RecentlyDeleted bin = new RecentlyDeleted(context.library(), context.editors());
        bin.empty(bin.list(), Progress.NONE);
        settle();
        assertThat(model.summary()).isEqualTo("1 of 2 not saved yet");
    }

    @Test
    void anotherLibraryVouchesForNothingThatTheFirstHad() {
        plugIn(Desk.cameraWith(1, false));
        save();

        context.settings().update(all -> all.with(all.saving().withLibrary(Optional.of(home.resolve("Other")))));
        assertThat(model.summary()).isEqualTo("Checking what is already saved…");
        settle();
        assertThat(model.summary()).isEqualTo("Nothing here is saved yet");
    }

    @Test
    void aNameGoesToTheNextRollOnly() throws IOException {
        plugIn(Desk.cameraWith(2, false));
        model.rollName.set("x".repeat(101));
        assertThat(model.canSave()).isFalse();

        model.rollName.set(" Beach: day 1 ");
        model.listing.selection().toggle(0);
        save();
        save();

        assertThat(rolls()).extracting(Roll::title).hasSize(2).containsOnlyOnce("Beach: day 1");
        assertThat(model.rollName.get()).isEmpty();
    }

    @Test
    void pluggingInSavesAndThenErasesIfTheSettingsSaySo() throws IOException {
        set(CameraSettings.DEFAULT.withSaveOnPlugIn(true).withEraseAfterSaving(true));
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        List<Entry> taken = camera.entries();

        plugIn(camera);

        assertThat(notices()).contains("Saved 2 pictures. The camera is now empty.");
        assertThat(camera.entries()).isEmpty();
        assertThat(Entries.hashesOnDisk(context.libraryFolder())).isEqualTo(Entries.hashes(taken));
    }

    @Test
    void savingSomeNeverErases() {
        set(CameraSettings.DEFAULT.withEraseAfterSaving(true));
        Stv0680Emulator camera = plugIn(Desk.cameraWith(2, false));
        assertThat(model.saveLabel()).isEqualTo("Save 2 pictures and erase");

        model.listing.selection().toggle(1);
        save();

        assertThat(notices()).contains("Saved 1 picture.");
        assertThat(camera.entries()).hasSize(2);
    }

    @Test
    void anInterruptedSaveCarriesOnInTheSameNamedRoll() throws IOException {
        // With no tiles on show, the save has every entry to read.
        context.place().set(Place.LIBRARY);
        Stv0680Emulator camera = plugIn(Wire.holding(Entries.pictures(StillFormat.QCIF, 4, 1)));
        model.rollName.set("Zoo");
        desk.unplugAfterReads(2);
        save();
        scheduler.runUntil(() -> connector.state().get() == LinkState.UNPLUGGED);
        assertThat(rolls().get(0).items()).hasSize(2);

        plugIn(camera);

        assertThat(rolls()).extracting(Roll::title).containsExactly("Zoo");
        assertThat(Entries.hashesOnDisk(context.libraryFolder())).isEqualTo(Entries.hashes(camera.entries()));
    }

    @Test
    void anInterruptedSaveIsNotCarriedOnWithAnotherCamera() throws IOException {
        plugIn(Desk.cameraWith(3, false));
        desk.unplugAfterReads(0);
        save();
        scheduler.runUntil(() -> connector.state().get() == LinkState.UNPLUGGED);

        plugIn(Desk.cameraWith(1, false));

        assertThat(rolls()).isEmpty();
    }

    @Test
    void aSaveCarriesOnWhenASilentCameraAnswersAgain() {
        plugIn(Desk.cameraWith(2, false));
        desk.mute(true);
        save();
        poll();
        assertThat(connector.state().get()).isEqualTo(LinkState.SILENT);

        desk.mute(false);
        poll();

        assertThat(notices()).contains("Saved 2 pictures.");
    }

    @Test
    void erasingUnsavedEntriesNeedsConsentByCount() {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(1, true));

        memory.eraseAll();
        settle();
        assertThat(dialogs.asked()).containsExactly("Emptying the camera: 4");
        assertThat(camera.entries()).hasSize(4);

        dialogs.willAnswer(Dialogs.LossChoice.LOSE);
        memory.deleteLast();
        settle();
        assertThat(dialogs.asked()).endsWith("Deleting the last one: 3");
        assertThat(camera.entries()).hasSize(1);
        assertThat(items()).hasSize(1);
    }

    @Test
    void erasingAsksEvenBeforeTheSavedBadgesHaveCome() throws IOException {
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        Rolls.save(context.library(), camera);
        // Previews, and the badges with them, are fetched only for the Camera screen.
        context.place().set(Place.LIBRARY);
        plugIn(camera);

        memory.eraseAll();
        settle();
        assertThat(camera.entries()).hasSize(2);

        dialogs.willConfirm();
        memory.eraseAll();
        settle();
        assertThat(notices()).contains("Removed 2 pictures from the camera.");
        assertThat(dialogs.asked()).hasSize(2).allMatch(asked -> asked.contains("Erase everything in the camera?"));
        assertThat(camera.entries()).isEmpty();
    }

    @Test
    void saveEverythingFirstSavesAndThenErases() throws IOException {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(2, false));
        dialogs.willAnswer(Dialogs.LossChoice.SAVE_FIRST);

        memory.eraseAll();
        settle();

        assertThat(notices()).contains("Removed 2 pictures from the camera.");
        assertThat(camera.entries()).isEmpty();
        assertThat(rolls().get(0).items()).hasSize(2);
    }

    @Test
    void consentForAnEmptyCameraNeedsNoQuestion() {
        plugIn(Desk.cameraWith(0, false));
        AtomicInteger accepted = new AtomicInteger(-1);

        context.consent().ask("Starting the webcam", accepted::set);
        settle();

        assertThat(accepted).hasValue(0);
        assertThat(dialogs.asked()).isEmpty();
    }

    private Stv0680Emulator plugIn(Stv0680Emulator camera) {
        desk.plugIn(camera);
        scheduler.runUntil(() -> model.listing.contents().get().isPresent());
        settle();
        return camera;
    }

    private void save() {
        model.save();
        settle();
    }

    private void poll() {
        for (int second = 0; second < A_FEW_POLLS.toSeconds(); second++) {
            scheduler.advance(Duration.ofSeconds(1));
            settle();
        }
    }

    private List<CameraItem> items() {
        return model.listing.selection().items();
    }

    private void set(CameraSettings camera) {
        context.settings().update(all -> all.with(camera));
    }

    private List<Roll> rolls() throws IOException {
        return context.library().scan().rolls();
    }
}
