package dev.dualcam.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.CpiaFamily;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LiveViewModelTest extends ModelTest {
    private LiveViewModel live;

    @BeforeEach
    void makeModel() {
        live = new LiveViewModel(context);
    }

    @AfterEach
    void stop() {
        live.stop();
        settle();
    }

    @Test
    void anEmptyCameraNeedsNoQuestionButComingBackStartsOnlyThePreview() throws IOException {
        Stv0680Emulator emulator =
                new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16).withPacing(true));
        emulator.body().setLowResolution(true);
        connect(LiveCameras.onUsb(emulator));
        live.resume();
        awaitPicture(176);
        live.start(live.modes.stream()
                .filter(mode -> mode.id().equals("cif"))
                .findFirst()
                .orElseThrow());
        awaitPicture(352);

        live.resume();

        awaitPicture(176);
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isEqualTo(1);
        assertThat(dialogs.asked()).isEmpty();
    }

    @Test
    void aCpiasOwnButtonTakesASnapshotWhichIsAnnouncedOnOtherScreens() throws IOException {
        CameraSession session =
                new CameraSession(CameraAddress.demo("cpia"), new CpiaFamily().openDemo("cpia", Trace.NONE));
        connect(session);
        CaptureViewModel capture = new CaptureViewModel(context, live);
        live.resume();
        awaitPicture(352);

        session.emulator(CpiaEmulator.class).orElseThrow().pressButton();

        scheduler.runUntil(() -> !capture.recent.shots.isEmpty());
        assertThat(capture.recent.shots).extracting(shot -> shot.item().kind()).containsExactly(ItemKind.PHOTO);
        assertThat(notices()).containsExactly("The snapshot is in the library.");
    }

    private void awaitPicture(int width) {
        scheduler.runUntil(
                () -> live.frame.get() != null && live.frame.get().picture().width() == width);
    }

    @Test
    void aSnapshotTakesTheLookAndTheLockedColourAndTheCamerasExposureIsHeldMeanwhile() throws IOException {
        Stv0680Emulator emulator =
                new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16).withPacing(true));
        emulator.body().setLowResolution(true);
        connect(LiveCameras.onUsb(emulator));
        CaptureViewModel capture = new CaptureViewModel(context, live);
        live.resume();
        awaitPicture(176);

        live.look.set(Look.MONO);
        live.locked.set(true);
        scheduler.runUntil(() -> !live.controls.get(0).enabled()
                && live.developSettings().whiteBalance().mode() == WhiteBalance.Mode.CUSTOM);
        LiveFrame shown = live.frame.get();
        capture.pressShutter();
        scheduler.runUntil(() -> !capture.recent.shots.isEmpty());

        Roll roll = context.library().scan().rolls().get(0);
        Item snapshot = roll.items().get(0);
        assertThat(RollDeveloper.settings(snapshot).look()).isEqualTo(Look.MONO);
        assertThat(RollDeveloper.settings(snapshot).whiteBalance().mode()).isEqualTo(WhiteBalance.Mode.CUSTOM);
        assertThat(((RawFrame) roll.files().frame(snapshot)).codes()).isEqualTo(((RawFrame) shown.source()).codes());
        assertThat(emulator.timesReceived(Opcode.SET_AEC_MODE.id())).isEqualTo(1);
        live.locked.set(false);
        scheduler.runUntil(() -> live.controls.get(0).enabled());
        assertThat(emulator.timesReceived(Opcode.SET_AEC_MODE.id())).isEqualTo(2);
    }

    @Test
    void aCpiaTakesTheLookTooAndItsOwnAutomaticsAreLockedOnlyWhileTheFeedRuns() throws IOException {
        connect(new CameraSession(CameraAddress.demo("cpia"), new CpiaFamily().openDemo("cpia", Trace.NONE)));
        live.look.set(Look.MONO);
        live.locked.set(true);
        live.resume();
        awaitPicture(352);

        int pixel = live.frame.get().picture().pixel(100, 100);
        assertThat(Picture.red(pixel)).isEqualTo(Picture.blue(pixel));
        scheduler.runUntil(() -> automaticsOn() == 0);
        live.stop();
        live.locked.set(false);
        live.resume();
        awaitPicture(352);
        assertThat(automaticsOn()).isEqualTo(2);
    }

    private long automaticsOn() {
        return live.controls.stream()
                .filter(control -> control.id().startsWith("auto-") && control.value() == 1)
                .count();
    }
}
