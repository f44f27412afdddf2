package dev.dualcam.ui.sounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.Trace;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.sound.StarterBank;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SendViewModelTest extends ModelTest {
    private final Stv0680Emulator emulator =
            new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private SendViewModel sending;

    @BeforeEach
    void openTheStarterBank() {
        BankViewModel bank = new BankViewModel();
        bank.restart(StarterBank.create());
        sending = new SendViewModel(context, bank);
    }

    @Test
    void withNoCameraItSaysWhatIsNeeded() {
        sending.send();

        assertThat(notices()).containsExactly(BankViewModel.TEXTS.get("camera.none"));
    }

    @Test
    void aPhysicalCameraNeedsTheOptInAndConsentForUnsavedPictures() throws IOException {
        emulator.takePictures(1).body().recordMemo(new byte[50_000], MemoMarking.NO_GEOMETRY);
        connect(new CameraSession(
                CameraAddress.DEMO, Connection.physical(Stv0680Camera.open(emulator.usbLink(), Trace.NONE))));

        sending.send();
        settle();
        assertThat(dialogs.asked()).containsExactly("Try an unconfirmed feature?");
        assertThat(context.settings().get().camera().allowUnconfirmedSounds()).isFalse();
        assertThat(emulator.body().sounds()).isEqualTo(CameraSounds.NONE);

        dialogs.willConfirm();
        dialogs.willAnswer(Dialogs.LossChoice.LOSE);
        sending.send();
        settle();
        assertThat(notices())
                .containsExactly(
                        "The bank was sent and read back equal. The camera reports room for 17 more pictures.");
        assertThat(dialogs.asked()).endsWith("If it goes wrong, sending sounds: 2");
        assertThat(emulator.body().sounds()).isEqualTo(StarterBank.create().forCamera());
        assertThat(emulator.entries()).hasSize(2);
    }
}
