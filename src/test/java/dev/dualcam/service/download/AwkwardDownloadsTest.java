package dev.dualcam.service.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.BareRoll;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.OddFirmware;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cameras that read the manual otherwise than the emulator does, and libraries with a past. */
class AwkwardDownloadsTest {
    private static final int ERROR_BUSY = 1;
    private static final List<Entry> TWO = Entries.pictures(StillFormat.QCIF, 2, 1);

    @TempDir
    Path folder;

    private final Stv0680Emulator emulator = Wire.holding(TWO);

    private DownloadResult downloadAndErase(OddFirmware.Filter firmware) throws IOException {
        try (Camera camera = OddFirmware.open(emulator, firmware)) {
            return new Downloader(new Library(folder)).downloadAndErase(camera, Quick.EVERYTHING, Progress.NONE);
        }
    }

    private DownloadResult download(Camera opened) throws IOException {
        try (Camera camera = opened) {
            return new Downloader(new Library(folder)).download(camera, Quick.EVERYTHING, Progress.NONE);
        }
    }

    @Test
    void aCameraThatIgnoresUserInfoIsStillRead() throws IOException {
        assertThat(downloadAndErase(OddFirmware.ignoring(Opcode.GET_USER_IO)).erased())
                .isEqualTo(2);
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(TWO));
    }

    @Test
    void anEraseThatIsAcceptedButNotDoneIsAFailure() throws IOException {
        DownloadResult result = downloadAndErase(request ->
                request.request() == Opcode.SET_IMAGE_INDEX.id() ? Optional.of(new byte[0]) : Optional.empty());

        assertThat(result.saved()).hasSize(2);
        assertThat(result.erased()).isZero();
        assertThat(result.failures()).singleElement().asString().contains("holds 2 entries");
    }

    @Test
    void anEraseRefusedForAPictureBeingTakenSavesThatPictureAndTriesAgain() throws IOException {
        AtomicBoolean pressed = new AtomicBoolean();
        DownloadResult result = downloadAndErase(request -> {
            if (request.request() == Opcode.SET_IMAGE_INDEX.id() && !pressed.getAndSet(true)) {
                emulator.takePictures(1).refuseNext(request.request(), ERROR_BUSY);
            }
            return Optional.empty();
        });

        assertThat(result.failures()).isEmpty();
        assertThat(result.saved()).hasSize(3);
        assertThat(emulator.entries()).isEmpty();
    }

    @Test
    void aSlowPictureIsNotCancelled() throws IOException {
        AtomicInteger refusalsLeft = new AtomicInteger(6);
        download(OddFirmware.open(emulator, request -> {
            if (request.request() == Opcode.GET_IMAGE_HEADER.id() && refusalsLeft.getAndDecrement() > 0) {
                emulator.refuseNext(request.request(), ERROR_BUSY);
            }
            return Optional.empty();
        }));

        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(TWO));
        assertThat(emulator.timesReceived(Opcode.CANCEL_TRANSACTION.id())).isZero();
    }

    @Test
    void thumbnailsThatNeverArriveAreGivenUpAndCostNoPicture() throws IOException {
        SerialLink line = emulator.serialLink();
        AtomicInteger askedForSecond = new AtomicInteger();
        SerialLink deaf = new SerialLink() {
            @Override
            public void write(byte[] frame) throws LinkException {
                if (frame[1] == (byte) Opcode.UPLOAD_THUMBNAIL.id()) {
                    askedForSecond.addAndGet(frame[4]);
                } else {
                    line.write(frame);
                }
            }

            @Override
            public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
                return line.read(into, offset, length, timeout);
            }

            @Override
            public void close() {
                line.close();
            }
        };

        assertThat(download(Stv0680Camera.open(deaf, Trace.NONE)).failures()).isEmpty();
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(TWO));
        assertThat(askedForSecond).hasValue(0);
    }

    @Test
    void aBlankThumbnailDoesNotStandForAPicture() throws IOException {
        for (int shot = 0; shot < 2; shot++) {
            Entry night = Entries.picture(StillFormat.QCIF, 1);
            Arrays.fill(night.bytes(), (byte) 16);
            night.bytes()[night.bytes().length - 1] = (byte) shot;

            assertThat(download(Wire.SERIAL.open(Wire.holding(List.of(night)))).saved())
                    .hasSize(1);
        }
    }

    @Test
    void anOldRollThatCannotBeCompletedDoesNotBlockAnErase() throws IOException {
        try (BareRoll cutShort = BareRoll.start(new Library(folder), Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
            RollEntry entry = cutShort.add(Entries.picture(StillFormat.QCIF, 9));
            Files.delete(cutShort.roll().files().file(entry));
        }

        DownloadResult result = downloadAndErase(request -> Optional.empty());

        assertThat(result.failures()).isEmpty();
        assertThat(result.erased()).isEqualTo(2);
        assertThat(result.notices()).singleElement().asString().contains("earlier roll", "0001.bin is missing");
    }
}
