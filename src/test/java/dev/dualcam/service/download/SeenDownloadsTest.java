package dev.dualcam.service.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.PreviewFetcher;
import dev.dualcam.service.contents.SavedCheck;
import dev.dualcam.service.contents.SeenEntries;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Downloads that follow previews. Every picture here has the same header, so only its bytes tell it from another. */
class SeenDownloadsTest {

    private static final int UPLOAD_IMAGE = 0x83;
    private static final List<Entry> FOUR = Entries.pictures(StillFormat.QCIF, 4, 1);
    private static final List<Entry> OTHERS = Entries.pictures(StillFormat.QCIF, 4, 2);

    @TempDir
    Path folder;

    private final SeenEntries seen = new SeenEntries(() -> {});

    @Test
    void readsOnlyTheNewestAgainAndWhatWasTakenSince() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR).load(Entries.clip(3, 5));
        try (Camera camera = Wire.USB.open(emulator)) {
            preview(camera);
            emulator.load(OTHERS.subList(0, 2));
            int before = emulator.timesReceived(UPLOAD_IMAGE);
            download(camera, folder);

            assertThat(emulator.timesReceived(UPLOAD_IMAGE) - before).isEqualTo(1 + 2);
            assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(emulator.entries()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatWasRefilledWithTheSameCountAndHeadersIsReadAgain(Wire wire) throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        try (Camera camera = wire.open(emulator)) {
            preview(camera);
            emulator.body().clear();
            emulator.load(OTHERS);
            download(camera, folder);
        }
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(OTHERS));
    }

    @Test
    void aBurntOutLastPictureVouchesForNothing() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR).load(List.of(burntOut()));
        try (Camera camera = Wire.USB.open(emulator)) {
            preview(camera);
            emulator.body().clear();
            emulator.load(OTHERS).load(List.of(burntOut()));
            download(camera, folder);
        }
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(emulator.entries()));
    }

    @Test
    void onSerialEveryOriginalIsReadForTheSave() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        try (Camera camera = Wire.SERIAL.open(emulator)) {
            PreviewFetcher fetcher = new PreviewFetcher(camera.storage(), seen, Progress.NONE);
            CameraContents contents = fetcher.list();
            fetcher.fetch(contents, new SavedCheck(new LibraryIndex(folder)));
            fetcher.fetchWhole(contents.items().get(0));
            download(camera, folder);
        }
        assertThat(emulator.timesReceived(UPLOAD_IMAGE)).isEqualTo(1 + 4);
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(FOUR));
    }

    @Test
    void theGateReadsAfreshAndWhatItFindsIsSavedBeforeTheErase() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        try (Camera camera = Wire.USB.open(emulator)) {
            preview(camera);
            // No button does this: the first entry changes while the newest stays.
            emulator.writeSdram((int) camera.storage().address(0), OTHERS.get(0).bytes());

            DownloadResult result = new Downloader(new Library(folder))
                    .downloadAndErase(camera, Quick.EVERYTHING.withSeen(seen), Progress.NONE);

            assertThat(result.erased()).isEqualTo(4);
        }
        assertThat(Entries.hashesOnDisk(folder))
                .containsAll(Entries.hashes(OTHERS.subList(0, 1)))
                .containsAll(Entries.hashes(FOUR.subList(1, 4)));
    }

    @Test
    void whateverTheButtonsDoBetweenJobsWhatIsSavedIsWhatTheCameraHolds() throws IOException {
        Random random = new Random(13);
        Stv0680Emulator emulator = Wire.holding(List.of());
        try (Camera camera = Wire.USB.open(emulator)) {
            for (int round = 0; round < 40; round++) {
                int deleted = random.nextInt(emulator.entries().size() + 1);
                for (int i = 0; i < deleted; i++) {
                    emulator.body().deleteLast();
                }
                List<Entry> taken = new ArrayList<>();
                for (int i = random.nextBoolean() ? deleted : random.nextInt(4); i > 0; i--) {
                    taken.add(
                            random.nextInt(4) == 0 ? burntOut() : Entries.picture(StillFormat.QCIF, random.nextLong()));
                }
                emulator.load(taken);
                if (random.nextInt(3) > 0) {
                    preview(camera);
                } else {
                    Path library = folder.resolve("round " + round);
                    download(camera, library);
                    assertThat(Entries.hashesOnDisk(library))
                            .as("round %d", round)
                            .isEqualTo(Entries.hashes(emulator.entries()));
                }
            }
        }
    }

    private static Entry burntOut() {
        byte[] white = new byte[StillFormat.QCIF.sizeBytes()];
        Arrays.fill(white, (byte) 254);
        white[1000] = 30;
        return new Entry(FOUR.get(0).header(), white);
    }

    private void preview(Camera camera) throws IOException {
        PreviewFetcher fetcher = new PreviewFetcher(camera.storage(), seen, Progress.NONE);
        CameraContents contents = fetcher.list();
        fetcher.confirm();
        fetcher.fetch(contents, new SavedCheck(new LibraryIndex(folder.resolve("none"))));
    }

    private void download(Camera camera, Path library) throws IOException {
        new Downloader(new Library(library)).download(camera, Quick.EVERYTHING.withSeen(seen), Progress.NONE);
    }
}
