package dev.dualcam.service.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.ui.testing.Rolls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveFeedTest {
    private final List<LiveFrame> frames = new ArrayList<>();
    private final AtomicLong clock = new AtomicLong();

    @TempDir
    Path folder;

    @Test
    void framesOutliveTheStreamsBufferAndMayChangeSize() throws IOException {
        Picture reused = Picture.black(8, 2);
        ScriptedCamera camera = new ScriptedCamera(call -> {
            clock.addAndGet(40_000_000);
            reused.pixels()[0] = Picture.pack(call, 0, 0);
            return call < 3 ? reused : Picture.black(4, 4);
        });

        LiveStatistics statistics = feed(4).run(camera, Progress.NONE);

        assertThat(frames)
                .extracting(frame -> Picture.red(frame.picture().pixel(0, 0)))
                .containsExactly(0, 1, 2, 0);
        assertThat(frames.get(3).picture().height()).isEqualTo(4);
        assertThat(statistics).isEqualTo(new LiveStatistics(4, 7, 25));
        assertThat(camera.closed).isTrue();
    }

    @Test
    void mirrorAndZoomKeepTheSizeAndShowTheMiddle() throws IOException {
        int[] stripes = IntStream.range(0, 80 * 8)
                .map(i -> Picture.pack(i % 80 / 20 * 60, 0, 0))
                .toArray();
        LiveFeed feed = feed(1);
        feed.setFraming(new MirrorAndZoom(true, 2));

        feed.run(new ScriptedCamera(call -> new Picture(80, 8, stripes)), Progress.NONE);

        Picture shown = frames.get(0).picture();
        assertThat(shown.width()).isEqualTo(80);
        assertThat(IntStream.of(2, 30, 50, 77).map(x -> Picture.red(shown.pixel(x, 4))))
                .containsExactly(120, 120, 60, 60);
    }

    @Test
    void givesUpOnACameraThatStaysSilent() {
        ScriptedCamera camera = new ScriptedCamera(call -> {
            clock.addAndGet(1_000_000_000);
            return null;
        });

        assertThatThrownBy(() -> feed(1).run(camera, Progress.NONE)).hasMessageContaining("stopped sending");
        assertThat(camera.closed).isTrue();
    }

    @Test
    void onlyTheLastChangeIsSentAndARefusalDoesNotEndTheFeed() throws IOException {
        ScriptedCamera camera = new ScriptedCamera(call -> Picture.black(8, 2));
        List<String> refusals = new ArrayList<>();
        LiveFeed feed = feed(2);
        feed.addListener(new LiveListener() {
            @Override
            public void frame(LiveFrame frame) {}

            @Override
            public void refused(IOException failure) {
                refusals.add(failure.getMessage());
            }
        });
        feed.set("level", 5);
        feed.set("mains", 0);
        feed.set("mains", 1);

        feed.run(camera, Progress.NONE);

        assertThat(camera.settings).containsExactly("mains=1");
        assertThat(refusals).containsExactly("Not in this light.");
        assertThat(frames).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"mains=60hz, mains=1", "MAINS = 50 Hz, mains=0", "level=-3, level=-3", "lamp=On, lamp=1"})
    void settingsAreReadAsPeopleWriteThem(String written, String sent) throws IOException {
        ScriptedCamera camera = new ScriptedCamera(call -> null);
        ControlSetting.parse(written).applyTo(camera);
        assertThat(camera.settings).containsExactly(sent);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mains=70|50-hz, 60-hz",
                "level=6|-5 to 5",
                "level=99999999999|-5 to 5",
                "lamp=dim|on or off",
                "tint=1|mains, level, lamp, gain",
                "gain=1|overruled",
                "lamp|CONTROL=VALUE"
            })
    void aWrongSettingSaysWhatWouldDo(String written, String help) {
        assertThatThrownBy(() -> ControlSetting.parse(written).applyTo(new ScriptedCamera(call -> null)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(help);
    }

    @Test
    void videoNeverStartsOverUnsavedEntriesWithoutConsentToLoseThemAll() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif()).takePictures(2);
        Library library = new Library(folder);
        Rolls.save(library, emulator);
        emulator.takePictures(2);
        Camera camera = Stv0680Camera.open(emulator.usbLink(), Trace.NONE);

        for (LiveMode mode : List.of(LiveCameras.mode(camera, "cif"), LiveCameras.mode(camera, "qcif"))) {
            for (ErasePermission tooLittle : List.of(
                    ErasePermission.NONE, ErasePermission.losing(0, library), ErasePermission.losing(1, library))) {
                assertThatThrownBy(
                                () -> stopping(new LiveFeed(mode, tooLittle), 1).run(camera, Progress.NONE))
                        .isInstanceOf(IOException.class);
            }
        }
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isZero();
        assertThat(emulator.entries()).hasSize(4);

        stopping(new LiveFeed(LiveCameras.mode(camera, "qcif"), ErasePermission.losing(2, library)), 1)
                .run(camera, Progress.NONE);
        assertThat(frames).hasSize(1);
        assertThat(emulator.entries()).isEmpty();
    }

    @Test
    void aPictureTakenJustAfterTheGateLookedIsKept() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif());
        Camera camera = Stv0680Camera.open(emulator.usbLink(), Trace.NONE);
        ErasePermission overtaken = (opened, progress) -> {
            ErasePermit permit = ErasePermission.losing(0, new Library(folder)).permit(opened, progress);
            emulator.takePictures(1);
            return permit;
        };
        LiveFeed feed = stopping(new LiveFeed(LiveCameras.mode(camera, "cif"), overtaken), 1);

        assertThatThrownBy(() -> feed.run(camera, Progress.NONE)).isInstanceOf(CameraChangedException.class);
        assertThat(emulator.entries()).hasSize(1);
    }

    private LiveFeed feed(int frameCount) {
        return stopping(new LiveFeed(ScriptedCamera.MODE, ErasePermission.NONE, List.of(), clock::get), frameCount);
    }

    private LiveFeed stopping(LiveFeed feed, int frameCount) {
        feed.addListener(frame -> {
            frames.add(frame);
            if (frames.size() >= frameCount) {
                feed.stop();
            }
        });
        return feed;
    }
}
