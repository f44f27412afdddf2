package dev.dualcam.camera.stv0680.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.testing.LiveCameras;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewStreamTest {
    private final Stv0680Emulator emulator = new Stv0680Emulator(
            Stv0680Spec.cif().withMegabits(16).withQuirks(Quirk.JUNK_PACKET, Quirk.FORMAT_CHANGE_INVALIDATES));
    private final FaultInjector faults = FaultInjector.none();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavesEveryStoredByteAndHeaderAsItWas(boolean serial) throws IOException {
        emulator.takePictures(2).body().setLowResolution(true);
        emulator.takeClip(3).body().setLowResolution(false);
        List<Entry> before = emulator.entries();
        int picturesLeft = emulator.body().picturesLeft();
        Camera camera = serial ? Stv0680Camera.open(emulator.serialLink(), Trace.NONE) : onUsb();

        try (LiveStream stream = preview(camera)) {
            for (int i = 0; i < 3; i++) {
                assertThat(stream.next()).extracting("width", "height").containsExactly(356, 292);
            }
        }

        assertThat(emulator.entries()).usingRecursiveComparison().isEqualTo(before);
        assertThat(emulator.body().picturesLeft()).isEqualTo(picturesLeft);
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isZero();
    }

    @Test
    void usesTheLastFreeSlotAndStopsOnceTheShutterHasFilledIt() throws IOException {
        emulator.takePictures(19);
        try (LiveStream stream = preview(onUsb())) {
            assertThat(stream.next()).isNotNull();
            List<Entry> full = emulator.takePictures(1).entries();

            assertThatThrownBy(stream::next).hasMessageContaining("camera is full");

            assertThat(full).hasSize(20);
            assertThat(emulator.entries().get(19).bytes())
                    .isEqualTo(full.get(19).bytes());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNPLUG")
    void aFaultAnywhereInAGrabCostsAtMostThatFrame(Fault fault) throws IOException {
        emulator.body().setLowResolution(true);
        try (LiveStream stream = preview(onUsb())) {
            for (int transfer = 0; transfer < 3; transfer++) {
                faults.atTransfer(faults.transfers() + transfer, fault);
                stream.next();
                assertThat(stream.next()).isNotNull();
            }
            assertThat(faults.strikes()).isEqualTo(3);
        }
    }

    @Test
    void darknessIsExplainedAtTheStartAndShownLater() throws IOException {
        try (LiveStream stream = preview(onUsb())) {
            emulator.body().setLight(0.001);
            assertThatThrownBy(stream::next).hasMessageContaining("too dark");

            emulator.body().setLight(1);
            stream.next();
            emulator.body().setLight(0.001);
            assertThat(stream.next()).isNotNull();
        }
        assertThat(emulator.takePictures(1).entries())
                .as("automatic exposure is back, and refuses")
                .isEmpty();
    }

    @Test
    void serialOffersOnlySingleShots() throws IOException {
        LiveOffer offer = LiveOffer.of(Stv0680Camera.open(emulator.serialLink(), Trace.NONE));
        assertThat(offer.modes()).extracting(LiveMode::kind).containsExactly(LiveMode.Kind.SINGLE_SHOTS);
        assertThatThrownBy(() -> offer.forVideo(true)).hasMessageContaining("Video needs USB");
    }

    private Camera onUsb() throws IOException {
        return Stv0680Camera.open(emulator.usbLink(faults), Trace.NONE);
    }

    private static LiveStream preview(Camera camera) throws IOException {
        return camera.require(LiveSource.class, "").start(LiveCameras.mode(camera, "preview"));
    }
}
