package dev.dualcam.service.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Frame;
import dev.dualcam.sdk.DualcamCamera;
import dev.dualcam.service.family.CpiaFamily;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapTest {
    @Test
    void aCpiaGivesThePictureAfterItsButtonIsPressed() throws IOException {
        CpiaEmulator emulator = new CpiaEmulator(CpiaModel.WEBCAM, Scenes.testCard());
        try (Camera camera = new CpiaFamily()
                .openUsb(EmulatedLibUsb.link(emulator.usbDevice(), Waiting.REAL_TIME), Trace.NONE)
                .camera()) {
            LiveFeed feed = new LiveFeed(LiveOffer.of(camera).named("qcif").orElseThrow(), ErasePermission.NONE);
            List<Frame> seen = new ArrayList<>();
            feed.addListener(frame -> {
                seen.add(frame.source());
                if (seen.size() == 60) {
                    emulator.pressButton();
                }
            });

            List<Frame> taken = Snap.onButton(feed, 1, camera, Progress.NONE);

            assertThat(seen).hasSizeBetween(61, 80).endsWith(taken.get(0));
        }
    }

    @Test
    void theSdkGivesUpWhenNobodyPressesAndRefusesACameraWithNoButton() throws IOException {
        try (DualcamCamera camera = DualcamCamera.open("demo:cpia")) {
            assertThat(camera.awaitSnapshotButton(Duration.ofMillis(1700))).isEmpty();
        }
        try (DualcamCamera camera = DualcamCamera.open("demo")) {
            assertThatThrownBy(() -> camera.awaitSnapshotButton(Duration.ofDays(1)))
                    .hasMessageContaining("no snapshot button");
        }
    }
}
