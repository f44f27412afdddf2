package dev.dualcam.ui.camera;

import static dev.dualcam.service.contents.SaveStatus.NEW;
import static dev.dualcam.service.contents.SaveStatus.SAVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every picture here has the same header, so only its bytes tell it from another. */
class CameraListingTest extends ModelTest {
    private static final int UPLOAD_IMAGE = 0x83;
    private static final int GET_TABLE_ENTRY = 0x90;
    private static final List<Entry> TWO = Entries.pictures(StillFormat.QCIF, 2, 1);

    private CameraListing listing;

    @BeforeEach
    void build() {
        listing = new CameraListing(context);
    }

    @ParameterizedTest
    @EnumSource
    void aRefilledCameraLosesItsBadges(Wire wire) throws IOException {
        save(wire, TWO);
        Stv0680Emulator camera = open(wire, TWO);
        assertThat(statuses()).containsExactly(SAVED, SAVED);

        camera.body().clear();
        camera.load(Entries.pictures(StillFormat.QCIF, 2, 2));
        listing.refresh();
        assertThat(listing.isConfirmed()).isFalse();
        settle();

        assertThat(statuses()).containsExactly(NEW, NEW);
    }

    @ParameterizedTest
    @EnumSource
    void aMemoOfTheSameLengthOrABlankPictureIsNotTakenForASavedOne(Wire wire) throws IOException {
        save(wire, List.of(Entries.memo(6000, 1), blankWithStarAt(1)));

        open(wire, List.of(Entries.memo(6000, 1), Entries.memo(6000, 2), blankWithStarAt(1), blankWithStarAt(3)));

        assertThat(statuses()).containsExactly(SAVED, NEW, SAVED, NEW);
    }

    @ParameterizedTest
    @EnumSource
    void aClipIsSavedOnlyIfEveryFrameIs(Wire wire) throws IOException {
        save(wire, Entries.clip(2, 1));
        open(wire, Entries.clip(3, 1));
        assertThat(statuses()).containsExactly(NEW);
    }

    @Test
    void onSerialOnlyThePictureThatIsLookedAtIsReadWhole() throws IOException {
        Stv0680Emulator camera = open(Wire.SERIAL, List.of(TWO.get(0), TWO.get(1), Entries.memo(6000, 1)));
        assertThat(camera.timesReceived(UPLOAD_IMAGE)).isZero();
        CloserLook look = new CloserLook(listing);
        look.item().subscribe(listing::wantWhole);

        look.open(items().get(1));
        look.step(1);
        settle();

        assertThat(look.position()).isEqualTo(2);
        assertThat(camera.timesReceived(UPLOAD_IMAGE)).isOne();
        assertThat(listing.seenEntryOf(items().get(1)).flatMap(SeenEntry::whole).map(Entry::bytes))
                .hasValueSatisfying(
                        bytes -> assertThat(bytes).isEqualTo(TWO.get(1).bytes()));

        camera.body().clear();
        listing.refresh();
        settle();
        assertThat(look.item().get()).isEqualTo(Optional.empty());
    }

    @Test
    void anUnreadableEntryIsNotSavedAndHoldsUpNoOther() throws IOException {
        save(Wire.USB, TWO);
        Stv0680Emulator camera = Wire.holding(TWO);
        camera.refuseNext(UPLOAD_IMAGE, 11);
        camera.refuseNext(GET_TABLE_ENTRY, 11);

        open(Wire.USB, camera);

        assertThat(statuses()).containsExactly(NEW, SAVED);
    }

    @Test
    void aClipOfAnUnlistedSizeHasAFrameAndALength() throws IOException {
        EntryHeader header = new EntryHeader(324 * 244, 324, 244, Exposure.UNKNOWN, EntryHeader.FLAG_CONTINUOUS);
        open(Wire.USB, List.of(new Entry(header, new byte[324 * 244])));

        assertThat(items().get(0).seconds()).isPositive();
        assertThat(listing.seenEntryOf(items().get(0)).flatMap(seenEntry -> seenEntry.frame(false)))
                .isPresent();
    }

    private static Entry blankWithStarAt(int place) {
        byte[] black = new byte[StillFormat.QCIF.sizeBytes()];
        Arrays.fill(black, (byte) 16);
        black[black.length - place] = 99;
        return new Entry(TWO.get(0).header(), black);
    }

    private void save(Wire wire, List<Entry> entries) throws IOException {
        try (Camera camera = wire.open(Wire.holding(entries))) {
            new Downloader(context.library()).download(camera, Quick.EVERYTHING, Progress.NONE);
        }
    }

    private Stv0680Emulator open(Wire wire, List<Entry> entries) throws IOException {
        return open(wire, Wire.holding(entries));
    }

    private Stv0680Emulator open(Wire wire, Stv0680Emulator camera) throws IOException {
        connect(new CameraSession(CameraAddress.ANY_USB, Connection.physical(wire.open(camera))));
        listing.wantPreviews(true);
        settle();
        return camera;
    }

    private List<CameraItem> items() {
        return listing.selection().items();
    }

    private List<SaveStatus> statuses() {
        return items().stream().map(listing::statusOf).toList();
    }
}
