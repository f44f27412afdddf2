package dev.dualcam.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.link.Trace;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Over a serial cable, so that a frame comes only when it is asked for. */
class CaptureViewModelTest extends ModelTest {
    private LiveViewModel live;
    private CaptureViewModel capture;

    @BeforeEach
    void start() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif());
        emulator.body().setLowResolution(true);
        connect(LiveCameras.sessionOf(Stv0680Camera.open(emulator.serialLink(), Trace.NONE), emulator));
        context.place().set(Place.LIVE);
        live = new LiveViewModel(context);
        capture = new CaptureViewModel(context, live);
        live.resume();
        scheduler.runUntil(live.running::get);
    }

    @AfterEach
    void stop() {
        live.stop();
        settle();
    }

    @Test
    void theSelfTimerCountsDownAndCanBeCancelled() {
        capture.timerSeconds.set(3);
        capture.pressShutter();
        scheduler.advance(Duration.ofSeconds(2));
        assertThat(capture.countdown.get()).isEqualTo(1);

        capture.pressShutter();
        scheduler.advance(Duration.ofMinutes(1));
        assertThat(capture.awaited.get()).isNull();
        assertThat(live.frame.get()).isNull();

        capture.pressShutter();
        scheduler.advance(Duration.ofSeconds(3));
        awaitShots(1);
    }

    @Test
    void recentShotsComeNewestFirstWithNoNoticeAndFollowTheLibrary() throws IOException {
        shoot();
        awaitShots(1);
        shoot();
        awaitShots(2, 1);
        assertThat(notices()).isEmpty();

        Roll roll = capture.recent.shots.get(0).roll();
        context.editor(roll).delete(List.of(roll.item(2).orElseThrow())).await();
        awaitShots(1);

        PatientFiles.deleteTree(roll.folder());
        context.libraryChanged().fire();
        awaitShots();
    }

    @Test
    void aStopMotionIsARecentShotOnlyOnceItIsFinished() {
        shoot();
        awaitShots(1);
        capture.kind.set(CaptureKind.STOP_MOTION);
        shoot();
        shoot();
        shoot();
        context.libraryChanged().fire();
        scheduler.runQueued();
        assertThat(capture.recent.shots).hasSize(1);

        capture.flipbook.toggle();
        capture.finish();

        awaitShots(2, 1);
        assertThat(capture.recent.shots.get(0).item().kind()).isEqualTo(ItemKind.RECORDING);
        assertThat(capture.flipbook.playing.get()).isFalse();
        assertThat(notices()).containsExactly("The video, of 3 frames, is in the library.");
    }

    private void shoot() {
        capture.pressShutter();
        scheduler.runUntil(() -> capture.awaited.get() == null);
    }

    private void awaitShots(Integer... numbers) {
        scheduler.runUntil(() -> capture.recent.shots.stream()
                .map(shot -> shot.item().number())
                .toList()
                .equals(List.of(numbers)));
    }
}
