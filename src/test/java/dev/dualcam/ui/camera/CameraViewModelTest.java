package dev.dualcam.ui.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.service.settings.CameraSettings;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.ViewModelTest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CameraViewModelTest extends ViewModelTest {
    private final Desk desk = new Desk();
    private CameraConnector connector;
    private CameraViewModel model;
    private MemoryActions memory;

    @BeforeEach
    void build() {
        Fx.run(() -> {
            connector = desk.connector(context);
            model = new CameraViewModel(context, connector);
            memory = new MemoryActions(context, model.listing);
        });
    }

    @AfterEach
    void closeCamera() {
        Fx.run(connector::disconnect);
        connector.awaitClosed();
    }

    @Test
    void aClipIsOneTileAndEveryTileGetsItsPicture() {
        plugIn(Desk.cameraWith(2, true), 3);

        Fx.eventually(() -> assertThat(model.listing.selection.items().stream().map(model::faceOf))
                .allMatch(face -> face.art() instanceof TileArt.Thumbnail && !face.saved())
                .extracting(TileFace::caption)
                .containsExactly("Picture 1", "Picture 2", "Clip 3"));
        assertThat(Fx.get(model::saveLabel)).isEqualTo("Save 2 pictures and 1 clip");
    }

    @Test
    void picturesTakenWhilePluggedInAppear() {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(1, false), 1);

        camera.body().takePicture();
        awaitItems(2);
        Fx.run(model::takePicture);
        awaitItems(3);

        assertThat(camera.entries()).hasSize(3);
    }

    @Test
    void whatTheLibraryHasIsBadgedAsSaved() throws Exception {
        Stv0680Emulator camera = Desk.cameraWith(1, false);
        Rolls.save(Fx.get(context::library), camera);

        plugIn(camera.takePictures(1), 2);

        Fx.eventually(() -> assertThat(model.summary()).isEqualTo("1 of 2 not saved yet"));
    }

    @Test
    void pluggingInSavesAndThenErasesIfTheSettingsSaySo() throws Exception {
        set(CameraSettings.DEFAULT.withSaveOnPlugIn(true).withEraseAfterSaving(true));
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        List<Entry> taken = camera.entries();

        desk.plugIn(camera);

        awaitNotice("Saved 2 pictures. The camera is now empty.");
        assertThat(camera.entries()).isEmpty();
        Roll roll = rolls().get(0);
        assertThat(roll.folder().resolve("raw/0002.bin"))
                .hasBinaryContent(taken.get(1).bytes());
    }

    @Test
    void savingSomeNeverErases() throws Exception {
        set(CameraSettings.DEFAULT.withEraseAfterSaving(true));
        Stv0680Emulator camera = plugIn(Desk.cameraWith(2, false), 2);
        assertThat(Fx.get(model::saveLabel)).isEqualTo("Save 2 pictures and erase");

        Fx.run(() -> {
            model.listing.selection.toggle(1);
            model.save();
        });

        awaitNotice("Saved 1 picture.");
        assertThat(camera.entries()).hasSize(2);
    }

    @Test
    void anInterruptedSaveIsNotCarriedOnWithAnotherCamera() throws Exception {
        plugIn(Desk.cameraWith(3, false), 3);
        Fx.until(() -> model.listing.artOf(model.listing.selection.items().get(2)) instanceof TileArt.Thumbnail);
        desk.unplugAfterReads(0);
        Fx.run(model::save);
        Fx.until(() -> connector.state().get() == LinkState.UNPLUGGED
                && context.jobs().running().isEmpty());

        plugIn(Desk.cameraWith(1, false), 1);

        assertThat(Fx.get(() -> context.jobs().running().isEmpty())).isTrue();
        assertThat(rolls()).isEmpty();
    }

    @Test
    void aSaveCarriesOnWhenASilentCameraAnswersAgain() {
        plugIn(Desk.cameraWith(2, false), 2);
        desk.mute(true);
        Fx.run(model::save);
        Fx.until(() -> connector.state().get() == LinkState.SILENT
                && context.jobs().running().isEmpty());

        desk.mute(false);

        awaitNotice("Saved 2 pictures.");
    }

    @Test
    void erasingUnsavedEntriesNeedsConsentByCount() {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(1, true), 2);

        Fx.run(memory::eraseAll);
        await().until(() -> dialogs.asked().contains("Emptying the camera: 4"));
        assertThat(Fx.get(() -> context.jobs().running().isEmpty())).isTrue();
        assertThat(camera.entries()).hasSize(4);

        dialogs.willAnswer(Dialogs.LossChoice.LOSE);
        Fx.run(memory::deleteLast);
        awaitItems(1);
        assertThat(dialogs.asked()).endsWith("Deleting the last one: 3");
        assertThat(camera.entries()).hasSize(1);
    }

    @Test
    void erasingAsksEvenBeforeTheSavedBadgesHaveCome() throws Exception {
        Stv0680Emulator camera = Desk.cameraWith(2, false);
        Rolls.save(Fx.get(context::library), camera);
        // Previews, and the badges with them, are fetched only for the Camera screen.
        Fx.run(() -> context.place().set(Place.LIBRARY));
        plugIn(camera, 2);

        Fx.run(memory::eraseAll);
        await().until(() -> !dialogs.asked().isEmpty() || camera.entries().isEmpty());
        Fx.until(() -> context.jobs().running().isEmpty());
        assertThat(camera.entries()).hasSize(2);

        dialogs.willConfirm();
        Fx.run(memory::eraseAll);
        awaitNotice("Removed 2 pictures from the camera.");
        assertThat(dialogs.asked()).hasSize(2).allMatch(asked -> asked.contains("Erase everything in the camera?"));
        assertThat(camera.entries()).isEmpty();
    }

    @Test
    void saveEverythingFirstSavesAndThenErases() throws Exception {
        Stv0680Emulator camera = plugIn(Desk.cameraWith(2, false), 2);
        dialogs.willAnswer(Dialogs.LossChoice.SAVE_FIRST);

        Fx.run(memory::eraseAll);

        awaitNotice("Removed 2 pictures from the camera.");
        assertThat(camera.entries()).isEmpty();
        assertThat(rolls().get(0).items()).hasSize(2);
    }

    @Test
    void consentForAnEmptyCameraNeedsNoQuestion() {
        plugIn(Desk.cameraWith(0, false), 0);
        AtomicInteger accepted = new AtomicInteger(-1);

        Fx.run(() -> context.consent().ask("Starting the webcam", accepted::set));

        await().until(() -> accepted.get() == 0);
        assertThat(dialogs.asked()).isEmpty();
    }

    @Test
    void recoversWhatWasErased() throws Exception {
        plugIn(Desk.cameraWith(2, false), 2);
        dialogs.willAnswer(Dialogs.LossChoice.LOSE);
        Fx.run(memory::eraseAll);
        awaitItems(0);

        Fx.run(memory::recover);

        awaitNotice("Recovered 2 pictures.");
        assertThat(rolls().get(0).manifest().origin()).isEqualTo(Manifest.Origin.RECOVERY);
    }

    private Stv0680Emulator plugIn(Stv0680Emulator camera, int items) {
        desk.plugIn(camera);
        awaitItems(items);
        return camera;
    }

    private void awaitItems(int count) {
        Fx.until(() -> model.listing
                .contents()
                .get()
                .filter(read -> read.items().size() == count)
                .isPresent());
    }

    private void awaitNotice(String text) {
        Fx.eventually(() -> assertThat(notices()).contains(text));
    }

    private void set(CameraSettings camera) {
        Fx.run(() -> context.settings().update(all -> all.with(camera)));
    }

    private List<Roll> rolls() throws IOException {
        return Fx.get(context::library).scan().rolls();
    }
}
