package dev.dualcam.service.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.testing.CancelAfter;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloaderTest {
    private static final List<Entry> FOUR = Entries.pictures(StillFormat.QCIF, 4, 1);

    @TempDir
    Path folder;

    private DownloadResult download(Wire wire, Stv0680Emulator emulator) throws IOException {
        return download(wire, emulator, Quick.EVERYTHING, Progress.NONE);
    }

    private DownloadResult download(Wire wire, Stv0680Emulator emulator, DownloadRequest request, Progress progress)
            throws IOException {
        try (Camera camera = wire.open(emulator)) {
            return new Downloader(new Library(folder)).download(camera, request, progress);
        }
    }

    private DownloadResult downloadAndErase(Wire wire, Stv0680Emulator emulator, DownloadRequest request)
            throws IOException {
        try (Camera camera = wire.open(emulator)) {
            return new Downloader(new Library(folder)).downloadAndErase(camera, request, Progress.NONE);
        }
    }

    private Roll onlyRoll() throws IOException {
        List<Roll> rolls = new Library(folder).scan().rolls();
        assertThat(rolls).hasSize(1);
        return rolls.get(0);
    }

    @ParameterizedTest
    @EnumSource
    void makesTheRollOfTheDesign(Wire wire) throws IOException {
        List<Entry> entries = Stream.of(FOUR.subList(0, 1), Entries.clip(2, 2), List.of(Entries.memo(6000, 3)))
                .flatMap(List::stream)
                .toList();
        DownloadResult result = download(wire, Wire.holding(entries));
        assertThat(result.savedInWords()).isEqualTo("1 picture, 1 clip and 1 memo");
        assertThat(Entries.names(onlyRoll().folder()))
                .containsExactly(
                        "0001.jpg",
                        "0002-clip.avi",
                        "0004-memo.wav",
                        "raw/0001.bin",
                        "raw/0002.bin",
                        "raw/0003.bin",
                        "raw/0004.bin",
                        "roll.json");
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(entries));
        assertThat(onlyRoll().manifest().finished()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void savesOnlyWhatIsNew(Wire wire) throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR.subList(0, 3));
        download(wire, emulator);
        assertThat(download(wire, emulator).rolls()).isEmpty();
        DownloadResult later = download(wire, emulator.load(FOUR.subList(3, 4)));
        assertThat(later.saved()).extracting(RollEntry::number).containsExactly(4);
        assertThat(later.alreadySaved()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void aCameraThatWasClearedAndRefilledIsNewThoughItsHeadersAreTheSame(Wire wire) throws IOException {
        download(wire, Wire.holding(FOUR));
        assertThat(download(wire, Wire.holding(Entries.pictures(StillFormat.QCIF, 4, 2)))
                        .saved())
                .hasSize(4);
    }

    @Test
    void twoEntriesWithTheSameBytesAreBothSavedOnce() throws IOException {
        Stv0680Emulator emulator = Wire.holding(List.of(FOUR.get(0), FOUR.get(0)));
        assertThat(download(Wire.USB, emulator).saved()).hasSize(2);
        assertThat(download(Wire.USB, emulator).saved()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aCopyThatWasDamagedOnDiskIsSavedAgain(Wire wire) throws IOException {
        download(wire, Wire.holding(FOUR));
        Files.write(onlyRoll().folder().resolve("raw/0002.bin"), FOUR.get(0).bytes());
        assertThat(download(wire, Wire.holding(FOUR)).saved())
                .extracting(RollEntry::number)
                .containsExactly(2);
    }

    @Test
    void onSerialAThumbnailSkipsATransferButNeverPermitsAnErase() throws IOException {
        download(Wire.SERIAL, Wire.holding(FOUR));
        Entry twin = new Entry(FOUR.get(1).header(), FOUR.get(1).bytes().clone());
        // Padding is in no thumbnail.
        twin.bytes()[twin.bytes().length - 1] ^= 1;
        Stv0680Emulator emulator = Wire.holding(List.of(FOUR.get(0), twin));

        assertThat(download(Wire.SERIAL, emulator).alreadySaved()).isEqualTo(2);
        assertThat(emulator.timesReceived(0x83)).isZero();

        assertThat(downloadAndErase(Wire.SERIAL, emulator, Quick.EVERYTHING).erased())
                .isEqualTo(2);
        assertThat(Entries.hashesOnDisk(folder)).contains(Sha256.of(twin.bytes()));
    }

    @Test
    void afterCancelTheNextDownloadCompletesTheSameRollAndItsClip() throws IOException {
        List<Entry> entries = Stream.of(FOUR.subList(0, 1), Entries.clip(5, 2))
                .flatMap(List::stream)
                .toList();
        assertThatThrownBy(() -> download(Wire.USB, Wire.holding(entries), Quick.EVERYTHING, new CancelAfter(0.4)))
                .isInstanceOf(CancelledException.class);
        assertThat(onlyRoll().manifest().entries()).hasSize(3);
        assertThat(onlyRoll().folder().resolve("0001.jpg")).exists();

        download(Wire.USB, Wire.holding(entries));

        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(entries));
        assertThat(onlyRoll().items()).extracting(item -> item.entries().size()).containsExactly(1, 5);
        assertThat(onlyRoll().folder().resolve("0002-clip.avi")).exists();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, SensorEvidence.MOST_FRAMES + 3})
    void picturesGetTheColourOfTheFinishedRollEvenIfItWasCutShort(int pictures) throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif().withScene(Scenes.demo()));
        emulator.body().setLowResolution(true);
        emulator.takePictures(pictures);
        DownloadRequest request = DownloadRequest.everything(
                RollOutput.DEFAULT.withOptions(OutputOptions.DEFAULT.withFormat(ImageFormat.PNG)));
        assertThatThrownBy(() -> download(Wire.USB, emulator, request, new CancelAfter(0.01)))
                .isInstanceOf(CancelledException.class);

        download(Wire.USB, emulator, request, Progress.NONE);

        Roll roll = onlyRoll();
        RollDeveloper whole = RollDeveloper.of(roll);
        for (Item item :
                List.of(roll.items().get(0), roll.items().get(1), roll.items().get(pictures - 1))) {
            assertThat(ImageDecoder.read(roll.files().developedFile(item).orElseThrow())
                            .pixels())
                    .as("picture %d", item.number())
                    .isEqualTo(whole.picture(roll, item, RollDeveloper.settings(item))
                            .pixels());
        }
    }

    @Test
    void aRollThatIsCarriedOnTakesTheNameThatIsGiven() throws IOException {
        assertThatThrownBy(() -> download(Wire.USB, Wire.holding(FOUR), Quick.EVERYTHING, new CancelAfter(0.2)))
                .isInstanceOf(CancelledException.class);

        DownloadResult result = download(Wire.USB, Wire.holding(FOUR), Quick.EVERYTHING.named("Zoo"), Progress.NONE);

        assertThat(result.rolls()).extracting(Roll::folder).containsExactly(folder.resolve("Zoo"));
        assertThat(onlyRoll().items())
                .hasSize(4)
                .allMatch(item ->
                        result.rolls().get(0).files().developedFile(item).isPresent());
    }

    @Test
    void anotherCameraDoesNotJoinARollThatWasCutShort() throws IOException {
        assertThatThrownBy(() -> download(Wire.USB, Wire.holding(FOUR), Quick.EVERYTHING, new CancelAfter(0.2)))
                .isInstanceOf(CancelledException.class);
        download(Wire.USB, Wire.holding(Entries.pictures(StillFormat.QCIF, 3, 2)));
        assertThat(new Library(folder).scan().rolls())
                .extracting(roll -> roll.items().size())
                .containsExactlyInAnyOrder(1, 3);
    }

    @Test
    void oddEntriesAreSavedRawAndReported() throws IOException {
        List<Entry> entries = List.of(
                Entries.memo(100, 1), Entries.frame(StillFormat.QCIF, 2, EntryHeader.FLAG_INVALID), Entries.memo(0, 3));
        DownloadResult result = download(Wire.USB, Wire.holding(entries));
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(entries));
        assertThat(result.failures()).isEmpty();
        assertThat(result.notices()).hasSize(3).anyMatch(notice -> notice.contains("entry 2 as invalid"));
    }

    @ParameterizedTest
    @EnumSource
    void anEntryThatTheCameraWillNotUploadIsFetchedByItsAddress(Wire wire) throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        emulator.refuseNext(0x83, 6);
        assertThat(download(wire, emulator).failures()).isEmpty();
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(FOUR));
    }

    @Test
    void oneUnreadableEntryStopsNeitherTheRestNorALaterTryButDoesStopTheErase() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        emulator.refuseNext(0x83, 11);
        emulator.refuseNext(0x90, 11);
        DownloadResult result = downloadAndErase(Wire.USB, emulator, Quick.EVERYTHING);
        assertThat(result.saved()).extracting(RollEntry::number).containsExactly(2, 3, 4);
        assertThat(result.failures()).first().asString().startsWith("Entry 1 could not be read");
        assertThat(emulator.entries()).hasSize(4);

        assertThat(downloadAndErase(Wire.USB, emulator, Quick.EVERYTHING).erased())
                .isEqualTo(4);
        assertThat(Entries.hashesOnDisk(folder)).containsExactlyInAnyOrderElementsOf(Entries.hashes(FOUR));
    }

    @Test
    void savingSomeDoesNotPermitErasingAll() throws IOException {
        Stv0680Emulator emulator = Wire.holding(FOUR);
        DownloadResult result = downloadAndErase(Wire.USB, emulator, Quick.EVERYTHING.withOnly(Set.of(0, 2)));
        assertThat(result.saved()).extracting(RollEntry::number).containsExactly(1, 3);
        assertThat(result.failures()).singleElement().asString().contains("Nothing was erased: 2 entries");
        assertThat(emulator.entries()).hasSize(4);
    }

    @Test
    void theCamerasOwnHeadersReplaceThoseOfARebuiltRoll() throws IOException {
        download(Wire.USB, Wire.holding(FOUR));
        Files.delete(onlyRoll().folder().resolve("roll.json"));
        assertThat(download(Wire.USB, Wire.holding(FOUR)).notices())
                .singleElement()
                .asString()
                .contains("rebuilt");
        assertThat(onlyRoll().manifest().entries())
                .extracting(entry -> entry.header().orElseThrow())
                .containsOnly(FOUR.get(0).header());
    }
}
