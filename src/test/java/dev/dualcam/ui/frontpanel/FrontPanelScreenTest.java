package dev.dualcam.ui.frontpanel;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.emulator.stv0680.CameraBody;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.Trace;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.audio.NoSoundDeviceException;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.family.CpiaFamily;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FrontPanelScreenTest extends WindowTest {
    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private final AtomicInteger seconds = new AtomicInteger();
    private final FakeSpeaker speaker = FakeSpeaker.instant();

    @Test
    void saysWhatItNeedsUntilTheDemoCameraIsThere() throws IOException {
        show(context -> new FrontPanelScreen(context, speaker, seconds::get));
        assertThat(shows("The front panel needs the demo camera")).isTrue();
        connectCamera();
        find("The display is blank", Node.class);
        assertThat(shows("The front panel needs the demo camera")).isFalse();
    }

    @Test
    void wakesTakesAPictureBeepsAndTellsTheWindow() throws IOException {
        AtomicInteger changes = new AtomicInteger();
        context.cameraChanged().listen(changes::incrementAndGet);
        wake(speaker);
        click("Shutter");

        find("The display shows 19", Node.class);
        assertThat(Fx.get(() -> robot.lookup(".segment")
                        .match(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                        .queryAll()))
                .hasSize(2 + 6);
        assertThat(camera.entries()).hasSize(1);
        Fx.until(() -> changes.get() == 1 && speaker.heard().length > 0);
    }

    @Test
    void theSpaceBarHoldsTheShutterToRecord() throws IOException {
        wake(speaker);
        click("Mode");
        find("Hold Shutter to record a memo.", Node.class);
        robot.type(KeyCode.TAB).press(KeyCode.SPACE);
        find("The display flashes Ar", Node.class);
        seconds.addAndGet(2);
        robot.release(KeyCode.SPACE);

        find("The display shows 19", Node.class);
        assertThat(camera.body().headers()).extracting(EntryHeader::sizeBytes).containsExactly(22_050L);
    }

    @Test
    void aCoveredLensRefusesPicturesOnlyWhileThePanelIsOnShow() throws IOException {
        FrontPanelScreen screen = wake(speaker);
        click("Cover the lens");
        click("Shutter");
        find("The display shows 20", Node.class);
        assertThat(camera.entries()).isEmpty();

        Fx.run(screen::hidden);
        await().until(() -> camera.body().takePicture() == CameraBody.Shot.TAKEN);
    }

    @Test
    void withNoSoundDeviceItSaysSoAndStillWorks() throws IOException {
        wake(rateHz -> {
            throw new NoSoundDeviceException("No sound device.", null);
        });
        find("No sound device.", Node.class);
        click("Shutter");
        find("The display shows 19", Node.class);
    }

    @Test
    void pressesTheSnapshotButtonOfACpia() throws IOException {
        CameraAddress address = CameraAddress.demo("cpia");
        CameraSession session = new CameraSession(address, new CpiaFamily().openDemo(address.detail(), Trace.NONE));
        connect(session);
        show(FrontPanelScreen::new);
        LiveStream stream = session.submit((cpia, progress) -> {
                    LiveSource source = cpia.capability(LiveSource.class).orElseThrow();
                    return source.start(source.modes().get(source.modes().size() - 1));
                })
                .await();
        click("Snapshot");
        await().until(() -> session.submit((cpia, progress) -> stream.next() != null && stream.takeButtonPress())
                .await());
    }

    private FrontPanelScreen wake(Speaker device) throws IOException {
        connectCamera();
        FrontPanelScreen screen = show(context -> new FrontPanelScreen(context, device, seconds::get));
        click("Mode");
        find("The display shows Hr", Node.class);
        return screen;
    }

    private void connectCamera() throws IOException {
        connect(new CameraSession(
                CameraAddress.DEMO, new Connection(Stv0680Camera.open(camera.usbLink(), Trace.NONE), camera)));
    }
}
