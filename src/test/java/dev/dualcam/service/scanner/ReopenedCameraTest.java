package dev.dualcam.service.scanner;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.FakeBus;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class ReopenedCameraTest {
    @Test
    void aCameraIsOpenedWhenItComesAndAgainAfterItWasUnplugged() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif()).takePictures(1);
        FakeBus bus = new FakeBus();
        try (ReopenedCamera camera =
                new ReopenedCamera(progress -> bus.finder().open(CameraAddress.ANY_USB, Trace.NONE))) {
            Callable<Integer> count = () -> camera.get()
                    .orElseThrow()
                    .submit((opened, progress) -> opened.storage().status().entryCount())
                    .await();
            assertThat(camera.isOpen()).isFalse();

            bus.plug(FakeBus.PEN_CAMERA, emulator::usbLink);
            await().ignoreExceptions().until(count, entries -> entries == 1);

            emulator.cable().unplug();
            assertThatThrownBy(count::call).isInstanceOf(LinkException.class);
            emulator.cable().plugIn();
            await().ignoreExceptions().until(count, entries -> entries == 1);
        }
    }
}
