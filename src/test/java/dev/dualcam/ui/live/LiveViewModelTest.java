package dev.dualcam.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.ItemKind;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.CpiaFamily;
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
}
