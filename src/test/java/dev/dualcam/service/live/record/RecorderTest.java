package dev.dualcam.service.live.record;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.dualcam.common.Failures;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.live.MirrorAndZoom;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    private static final long TENTH = 100_000_000;

    @TempDir
    Path folder;

    private Path file;
    private RecordingJournal journal;

    @BeforeEach
    void choosePlaces() {
        file = folder.resolve("take.avi");
        journal = new RecordingJournal(AppFolders.under(folder));
    }

    @Test
    void aLimitEndsTheRecordingExactlyEvenIfFramesStop() throws Exception {
        CountDownLatch queued = new CountDownLatch(1);
        Recorder recorder = Recorder.start(openingAfter(queued), VideoFormat.MJPEG, 10, journal, Duration.ofSeconds(1));
        long start = System.nanoTime() - 20 * TENTH;
        for (int i = 0; i < 6; i++) {
            recorder.frame(LiveCameras.frame(Videos.frame(32, 32, i), start + i * TENTH));
        }
        queued.countDown();

        assertThat(recorder.result().get()).isEqualTo(new Recording(List.of(file), 6, 0, Duration.ofSeconds(1)));
        assertThat(Videos.probe(file)).extracting("frames", "seconds").containsExactly(10, 1.0);
        assertThat(folder.resolve("recordings")).isEmptyDirectory();
    }

    @Test
    void aDiskThatHangsDropsFramesRatherThanHoldUpTheCameraOrFillMemory() throws Exception {
        CountDownLatch diskWakes = new CountDownLatch(1);
        Recorder recorder =
                Recorder.start(openingAfter(diskWakes), VideoFormat.MJPEG, 10, journal, Duration.ofMillis(50));
        Picture megapixel = Picture.black(1000, 1000);
        for (int i = 0; i < 100; i++) {
            recorder.frame(LiveCameras.frame(megapixel, i * TENTH));
        }
        diskWakes.countDown();

        assertThat(recorder.result().get().dropped()).isEqualTo(83);
    }

    @Test
    void aFailureToWriteNamesTheFile() {
        Recorder recorder = Recorder.start(format -> folder.resolve("gone/take.avi"), VideoFormat.MJPEG, 10, journal);
        recorder.frame(LiveCameras.frame(Picture.black(8, 8), 0));

        assertThat(Failures.describe(catchThrowable(recorder.result()::get))).contains("Cannot find", "gone");
    }

    @Test
    void aRecordingUnderWayIsNotRepaired() throws Exception {
        Recorder recorder = Recorder.start(format -> file, VideoFormat.UNCOMPRESSED, 10, journal);
        recorder.frame(LiveCameras.frame(Videos.frame(32, 32, 0), System.nanoTime()));
        await().until(() -> Files.exists(file) && Files.size(file) > 32 * 32 * 3 + 200);
        List<String> notices = new ArrayList<>();

        journal.repairAll(notices::add);

        assertThat(notices).isEmpty();
        assertThat(folder.resolve("recordings")).isNotEmptyDirectory();
        assertThat(recorder.finish().get().frames()).isEqualTo(1);
    }

    @Test
    void damagedNotesAreDroppedAndNewerOnesKept() throws IOException {
        Path notes = Files.createDirectory(folder.resolve("recordings"));
        Files.writeString(notes.resolve("a.recording.json"), "{\"ver");
        Files.writeString(notes.resolve("b.recording.json"), "{\"version\": 1, \"file\": \"no uri\"}");
        Files.writeString(notes.resolve("c.recording.json"), "{\"version\": 2}");
        List<String> notices = new ArrayList<>();

        journal.repairAll(notices::add);

        assertThat(notes.toFile().list()).containsExactly("c.recording.json");
        assertThat(notices).singleElement().asString().contains("newer Dualcam");
    }

    @Test
    void aTimeLapseKeepsToItsIntervalAndPlaysAtTheAnimationsRate() throws Exception {
        Animation animation = new Animation(Recorder.start(format -> file, VideoFormat.UNCOMPRESSED, 10, journal));
        TimeLapse lapse = new TimeLapse(animation, Duration.ofSeconds(1));
        for (int tenths : new int[] {0, 4, 9, 13, 19, 21, 55, 58, 60}) {
            lapse.frame(LiveCameras.frame(Videos.frame(200, 8, tenths), tenths * TENTH));
        }

        assertThat(animation.finish().get().length()).isEqualTo(Duration.ofMillis(500));
        assertFrames(0, 13, 21, 55, 60);
    }

    @Test
    void theLastFrameOfAStopMotionCanBeTakenBack() throws Exception {
        Animation animation = new Animation(Recorder.start(format -> file, VideoFormat.UNCOMPRESSED, 10, journal));
        Picture first = Videos.frame(200, 8, 1);
        animation.add(first);
        animation.add(Videos.frame(200, 8, 2));

        animation.takeBack();

        assertThat(animation.latest()).containsSame(first);
        assertThat(animation.canTakeBack()).isFalse();
        animation.add(Videos.frame(200, 8, 3));
        animation.finish().get();
        assertFrames(1, 3);
    }

    @Test
    void oneRollTakesStillsRawAndEveryPartOfARecording() throws IOException {
        Library library = new Library(folder.resolve("library"));
        LiveRoll live = new LiveRoll(new RollEditors(), library, RollCamera.UNKNOWN, RollOutput.DEFAULT.withFast(true));
        RawFrame raw = new Stv0680Emulator(Stv0680Spec.cif())
                .takePictures(1)
                .entries()
                .get(0)
                .toFrame(false);
        DevelopSettings zoomed = DevelopSettings.DEFAULT.withGeometry(new MirrorAndZoom(true, 2).geometry());

        live.addStill(raw, zoomed);
        live.addStill(Videos.frame(32, 24, 0), DevelopSettings.DEFAULT);
        Path first = Files.writeString(live.open(VideoFormat.H264), "one");
        live.closed(first, List.of(first, Files.writeString(first.resolveSibling("more.mp4"), "two")));

        Roll roll = library.scan().rolls().get(0);
        assertThat(library.rollFolders()).hasSize(1);
        assertThat(roll.manifest().finished()).isTrue();
        assertThat(roll.items())
                .extracting(Item::kind)
                .containsExactly(ItemKind.PICTURE, ItemKind.PHOTO, ItemKind.RECORDING, ItemKind.RECORDING);
        assertThat(roll.files().rawFrame(roll.items().get(0).first()).codes()).isEqualTo(raw.codes());
        assertThat(ImageDecoder.read(
                                roll.files().developedFile(roll.items().get(0)).orElseThrow())
                        .width())
                .isEqualTo(176);
        assertThat(roll.files().developedFile(roll.items().get(3)).orElseThrow())
                .hasContent("two");
    }

    private RecordingTarget openingAfter(CountDownLatch latch) {
        return format -> {
            await().until(() -> latch.getCount() == 0);
            return file;
        };
    }

    private void assertFrames(int... numbers) throws IOException {
        try (VideoReader reader = VideoReader.open(file)) {
            assertThat(reader.frameCount()).isEqualTo(numbers.length);
            for (int i = 0; i < numbers.length; i++) {
                assertThat(reader.frame(i).pixels())
                        .isEqualTo(Videos.frame(200, 8, numbers[i]).pixels());
            }
        }
    }
}
